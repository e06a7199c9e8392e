using Lexloom.Corpora;
using Lexloom.Parallel;
using Lexloom.Senses;
using Lexloom.Storage;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Choosing;

/// <summary>Picks the translation of a term that fits a new sentence. It may be shared between threads.</summary>
/// <remarks>It keeps its terms and their translations. The rest of the memory it keeps only as hashes.</remarks>
public sealed class TranslationChooser
{
    private static readonly ModelFormat Format = new("chooser", version: 1, "lexloom choose --save-model");

    // By the term as it was given, and by its folded form.
    private readonly OrderedDictionary<string, TermChooser> terms;
    private readonly Dictionary<string, TermChooser> folded = [];
    private readonly PassageIndex index;

    private TranslationChooser(string sourceLanguage, string targetLanguage, PassageIndex index,
        OrderedDictionary<string, TermChooser> terms)
    {
        (SourceLanguage, TargetLanguage, this.index, this.terms) = (sourceLanguage, targetLanguage, index, terms);
        foreach (var (term, chooser) in terms)
        {
            folded.TryAdd(Folding.Case(term), chooser);
        }
    }

    /// <summary>The language of the terms and sentences.</summary>
    public string SourceLanguage { get; }

    /// <summary>The language of the translations.</summary>
    public string TargetLanguage { get; }

    /// <summary>The terms that it can translate.</summary>
    public IReadOnlyList<string> Terms => terms.Keys;

    /// <summary>Learns from a memory. A language that the bitext does not name is detected.</summary>
    public static TranslationChooser Train(Bitext bitext, ChooserOptions? options = null,
        IProgress<StageProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(bitext);
        options ??= new();
        var job = new Job(options.Threads, progress, cancellationToken);
        var extraction = new ExtractionOptions { Terms = options.Terms };
        bitext = bitext.WithLanguages();
        var memories = new Memories([bitext], job);
        var found = GlossaryExtractor.Words(memories.Source, extraction, job);
        var memory = memories.Align(0, extraction, job);
        var (source, target) = (new Contexts(memory.Source), new Contexts(memory.Target));
        var index = PassageIndex.Of(source, cancellationToken);
        var choosers = GlossaryExtractor.Translate(found, memory, extraction, Standing.Incidental, job,
            offers => TermChooser.Train(offers, source, target, index, options.Senses));
        return new(bitext.SourceLanguage, bitext.TargetLanguage, index, new(found.Zip(choosers)
            .Where(one => one.Second is not null).DistinctBy(one => one.First.Term.Text.Trim())
            .Select(one => KeyValuePair.Create(one.First.Term.Text.Trim(), one.Second!))));
    }

    /// <summary>Reads a file that <see cref="Save"/> wrote.</summary>
    /// <exception cref="InputException">
    /// It is missing, damaged, no chooser, or of another version of the format.
    /// </exception>
    public static TranslationChooser Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Format.Read(path, Read);
    }

    /// <inheritdoc cref="Load(string)"/>
    public static TranslationChooser Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return Format.Read(stream, "chooser model", Read);
    }

    /// <summary>Writes the chooser, and leaves the stream open.</summary>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Format.Write(stream, writer =>
        {
            writer.Write(SourceLanguage);
            writer.Write(TargetLanguage);
            index.Write(writer);
            writer.Write(terms.Count);
            foreach (var (term, chooser) in terms)
            {
                writer.Write(term);
                chooser.Write(writer);
            }
        });
    }

    /// <summary>Chooses for the first place where the sentence has the term, or else an inflection of it.</summary>
    /// <param name="term">One of <see cref="Terms"/>, in any case.</param>
    /// <param name="sentence">If it lacks the term, its words still count as the topic.</param>
    /// <returns>Null if the term is not one of <see cref="Terms"/>.</returns>
    public Choice? Choose(string term, string sentence)
    {
        ArgumentNullException.ThrowIfNull(term);
        ArgumentNullException.ThrowIfNull(sentence);
        if (Find(term) is not { } chooser)
        {
            return null;
        }

        var job = new Job(threads: 1);
        var corpus = TaggedCorpus.Create([sentence], SourceLanguage, job);
        var places = TermLocator.Find(corpus, [term], job).OrderBy(match => !match.IsExact)
            .Select(match => match.Phrase);
        return chooser.Choose(new(corpus), places.FirstOrDefault());
    }

    internal TermChooser? Find(string term) =>
        terms.GetValueOrDefault(term.Trim()) ?? folded.GetValueOrDefault(Folding.Case(term.Trim()));

    private static TranslationChooser Read(BinaryReader reader)
    {
        var (source, target, index) = (reader.ReadString(), reader.ReadString(), PassageIndex.Read(reader));
        return new(source, target, index, new(Enumerable.Range(0, reader.ReadInt32())
            .Select(_ => KeyValuePair.Create(reader.ReadString(), TermChooser.Read(reader, index)))));
    }
}
