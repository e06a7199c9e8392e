using System.CommandLine;
using Lexloom.Comparable.Texts;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Documents;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Cli;

/// <summary>The texts of one language that a command reads: documents, CoNLL-U, and folders of them.</summary>
internal sealed class TextInput
{
    private readonly List<Document> documents = [];
    private readonly List<List<AnnotatedSentence>> annotated = [];
    private readonly List<string> annotatedNames = [];

    private TextInput()
    {
    }

    /// <summary>The text as it was read, to tell its language by.</summary>
    public IEnumerable<string> Paragraphs =>
        documents.SelectMany(document => document.Blocks).Select(block => block.Text)
        .Concat(annotated.SelectMany(file => file).Select(sentence => AnnotatedWord.Join(sentence.Words)));

    public static Argument<string[]> Paths() =>
        InputOptions.Paths($"Files or folders of {DocumentReader.Formats}; CoNLL-U; or a TMX, XLIFF or PO file.");

    /// <summary>Reads every file under the paths. Files of a folder that hold no prose are passed over.</summary>
    /// <param name="language">The language that the user named, which helps to tell an old encoding.</param>
    public static TextInput Read(Invocation invocation, InputOptions inputs, IReadOnlyList<string> paths,
        string? language)
    {
        var input = new TextInput();
        var passedOver = new List<string>();
        foreach (var file in InputOptions.Expand(invocation, paths, inputs.Settings(invocation, language)))
        {
            invocation.CancellationToken.ThrowIfCancellationRequested();
            try
            {
                if (!input.Add(file, language))
                {
                    passedOver.Add(file.Name);
                }
            }
            catch (InputException error) when (file.WasFound)
            {
                invocation.Warn($"{error.Message} The file was left out.");
            }
        }

        if (passedOver.Count > 0)
        {
            invocation.Note(
                $"Passed over {Wording.Count(passedOver.Count, "file")} of other kinds: {Wording.List(passedOver, 3)}.");
        }

        return input.Paragraphs.Any()
            ? input
            : throw new InputException(new(paths[0] == "-" ? InputFiles.StandardInput : paths[0]),
                "No text was found.", $"Give files of {DocumentReader.Formats}.");
    }

    /// <summary>The sentences of all the files as one corpus, and the first sentence of each file.</summary>
    public (TaggedCorpus Corpus, int[] DocumentStarts) Tag(Language language, Job job)
    {
        var texts = documents.ConvertAll(document => document.Sentences(language.Code)
            .Select(found => found.Sentence.Text).ToList());
        if (annotated.Count == 0)
        {
            var corpus = Corpus.Tokenize([.. texts.SelectMany(text => text)], language.Code);
            return (TaggedCorpus.Create(corpus, language, job), Starts(texts));
        }

        var files = annotated.Concat(texts.Select(text => Annotator.Annotate(text, language, job).ToList())).ToList();
        return (TaggedCorpus.Create([.. files.SelectMany(file => file)], language, job), Starts(files));
    }

    /// <summary>The sentences of the CoNLL-U files and then those of the documents, all tagged anew.</summary>
    public IEnumerable<AnnotatedSentence> Annotate(Language language, Job job) =>
        Annotator.Annotate(annotated.SelectMany(file => file).ToList(), language, job).Concat(Annotator.Annotate(
            documents.SelectMany(document => document.Sentences(language.Code)).Select(found => found.Sentence.Text),
            language, job));

    /// <summary>The sentences of all the files, each with its place.</summary>
    public IEnumerable<PlacedSentence> Sentences(string language) => annotated.Zip(annotatedNames)
        .SelectMany(file => file.First,
            (file, one) => new PlacedSentence(AnnotatedWord.Join(one.Words), new(file.Second), one))
        .Concat(documents.SelectMany(document => document.Sentences(language),
            (document, found) => new PlacedSentence(found.Sentence.Text, new(document.Name, found.Line))));

    private static int[] Starts<T>(List<List<T>> files)
    {
        var starts = new int[files.Count];
        for (var file = 1; file < starts.Length; file++)
        {
            starts[file] = starts[file - 1] + files[file - 1].Count;
        }

        return starts;
    }

    private bool Add(InputFile file, string? language)
    {
        if (ConlluReader.Recognizes(file))
        {
            annotated.Add(ConlluReader.Read(file));
            annotatedNames.Add(file.Name);
        }
        else if (DocumentReader.IsDocument(file))
        {
            documents.Add(DocumentReader.Read(file, quotesCode: true));
        }
        else if (file.WasFound)
        {
            return false;
        }
        else if (BitextFormats.Bilingual(file) is { } translations)
        {
            documents.Add(OneSide(translations, language));
        }
        else
        {
            if (file.Extension is ".tsv" or ".csv" || BitextFormats.Keyed(file) is not null)
            {
                file.Warn(0, "The file is read as plain text, with all its columns or keys.");
            }

            documents.Add(DocumentReader.Read(file, quotesCode: true));
        }

        return true;
    }

    /// <summary>The segments in the named language, or else the source segments.</summary>
    private static Document OneSide(UnitSource translations, string? language)
    {
        var wanted = language is null ? null : LanguageCode.Parse(language) ?? language;
        var blocks = new List<Block>();
        foreach (var unit in translations.Units)
        {
            var side = wanted is null ? -1
                : Array.FindIndex(unit.Sides, one => one.Language is { } own && LanguageCode.Matches(own, wanted));
            side = side < 0 && unit.Sides is [var source, ..] && (wanted is null || source.Language is null) ? 0 : side;
            if (side >= 0 && unit.TextOf(side) is { Length: > 0 } text)
            {
                blocks.Add(new(text, IsHeading: false, unit.Place.Line));
            }
        }

        return blocks.Count > 0 ? new(translations.File.Name, blocks) : throw new InputException(
            new(translations.File.Name), wanted is null ? "It has no segments." : $"It has no segments in '{wanted}'.",
            "Check the file, and name one of its languages with --language.");
    }
}
