using System.CommandLine;
using Lexloom.Formats;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Review.Projects;

namespace Lexloom.Cli;

/// <summary>An option, such as <c>--glossary</c> or <c>--dictionary</c>, that names a glossary in any format.</summary>
internal sealed class GlossaryInput(string name, string description, bool isRequired = false)
{
    public Option<string> Option { get; } =
        new(name) { Description = description, HelpName = NamedFiles.File, Required = isRequired };

    /// <summary>The glossary in these languages, under these codes; null if the option was not given.</summary>
    /// <param name="source">Null or <c>und</c> to go by the file, as with no targets.</param>
    public Glossary? Read(Invocation invocation, InputOptions files, string? source = null,
        params IEnumerable<string?> targets) => Read(invocation, files, source, targets, GlossaryBuilder.Build);

    /// <summary>Each term with each translation that can be trusted, once; null if the option was not given.</summary>
    public List<(string Source, string Target)>? ReadPairs(Invocation invocation, InputOptions files,
        string? source = null, string? target = null) =>
        Read(invocation, files, source, [target], (reader, job) =>
        {
            if (reader.Targets.Count > 1)
            {
                throw new UsageException(
                    $"The file of {name} has {Wording.List(reader.Targets)}. Choose one with --target.");
            }

            // A dictionary of bare pairs may be large, and needs no entries built.
            var pairs = reader.IsGlossary
                ? GlossaryBuilder.Build(reader, job).TrustedPairs()
                    .Select(pair => (pair.Source, pair.Translation.Term.Text))
                : reader.Read(job).Select(one => (one.Pair.Source, one.Pair.Target));
            return pairs.Distinct().ToList() is [_, ..] usable
                ? usable
                : throw new InputException(new(invocation.Value(Option)!),
                    "It has terms, but no translation that may be used.", "Give a file with translations.");
        });

    /// <summary>The terms of one language, with or without translations; null if the option was not given.</summary>
    /// <remarks>Plain text is always a list, or terms of two words would pass for a word and its translation.</remarks>
    public List<string>? ReadTerms(Invocation invocation, InputOptions files, string language) =>
        Output.ExtensionOf(invocation.Value(Option) ?? "") is "" or ".txt"
            ? files.ReadTerms(invocation, Option)
            : Read(invocation, files, language)?.Entries
                .SelectMany(entry => entry.Senses.SelectMany(sense => sense.Synonyms).Prepend(entry.Source))
                .Select(term => term.Text).Distinct().ToList();

    private T? Read<T>(Invocation invocation, InputOptions files, string? source, IEnumerable<string?> targets,
        Func<PairReader, Job, T> read)
        where T : class
    {
        if (invocation.Value(Option) is not { } path)
        {
            return null;
        }

        var options = new ReadOptions
        {
            SourceLanguage = source is LanguageCode.Unknown ? null : source,
            TargetLanguages = [.. targets.OfType<string>().Where(target => target != LanguageCode.Unknown)],
            NeedsEveryTarget = false,
        };
        var settings = files.Settings(invocation, [source, .. options.TargetLanguages]) with
        {
            MayBeTermList = true,

            // Rejected terms stay, since extraction must not propose them again.
            ReadProject = project => Verdicts.WithoutRunnersUp(Project.Read(project)),
        };
        var reader = PairReader.Open([path], options, settings);
        var result = read(reader, new(cancellationToken: invocation.CancellationToken));
        if (reader.IsTargetAssumed && options.TargetLanguages.Count > 1)
        {
            throw new InputException(new(path), "It does not name the language of its translations, and the input has "
                + $"{Wording.List(options.TargetLanguages)}.", "Put language codes in a first row, or give --target.");
        }

        foreach (var line in reader.Summary())
        {
            invocation.Note($"{name}: {line}");
        }

        return result;
    }
}
