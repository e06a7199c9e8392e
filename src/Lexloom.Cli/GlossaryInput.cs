using System.CommandLine;
using Lexloom.Formats;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Termbases;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Cli;

/// <summary>An option, such as <c>--glossary</c> or <c>--dictionary</c>, that names a glossary in any format.</summary>
internal sealed class GlossaryInput(string name, string description, bool isRequired = false)
{
    public Option<string> Option { get; } =
        new(name) { Description = description, HelpName = "FILE", Required = isRequired };

    /// <summary>The glossary in these languages, under these codes; null if the option was not given.</summary>
    /// <param name="source">Null or <c>und</c> to go by the file, as with no targets.</param>
    public Glossary? Read(Invocation invocation, InputOptions files, string? source = null,
        params IEnumerable<string?> targets)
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
        var settings = files.Settings(invocation, [source, .. options.TargetLanguages]) with { MayBeTermList = true };
        var reader = PairReader.Open([path], options, settings);
        var glossary = GlossaryBuilder.Build(reader, new(cancellationToken: invocation.CancellationToken));
        foreach (var line in reader.Summary())
        {
            invocation.Note($"{name}: {line}");
        }

        return glossary;
    }

    /// <summary>
    /// Each term with each of its translations that may be used, once; null if the option was not given.
    /// </summary>
    public List<(string Source, string Target)>? ReadPairs(Invocation invocation, InputOptions files,
        string? source = null, string? target = null) => Read(invocation, files, source, target) switch
        {
            null => null,
            var glossary when !glossary.TargetLanguages.Any() =>
                throw new InputException(new(invocation.Value(Option)!),
                "It has terms, but no translations.", "Put a tab and its translation after each term."),
            var glossary when glossary.TargetLanguages.Skip(1).Any() => throw new UsageException(
                $"The file of {name} has {Wording.List(glossary.TargetLanguages)}. Choose one with --target."),
            var glossary => [.. GlossaryRows.UsablePairs(glossary)
                .Select(pair => (pair.Source.Text, pair.Target.Term.Text)).Distinct()],
        };
}
