using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Comparable.Texts;

/// <summary>The content words of a corpus, numbered. A word's inflections and spellings share its number.</summary>
internal sealed class WordIndex
{
    public const int Unknown = -1;
    public const int FunctionWord = -2;
    private const int MostParts = 4;

    private readonly TaggedCorpus corpus;
    private readonly TermWords bases;
    private readonly Func<string, string> stem;
    private readonly Dictionary<ulong, int> byKey = [];

    // For each form, its uses as a function word less its other uses; and its word.
    private readonly int[] functionVotes;
    private readonly int[] wordOfForm;

    public WordIndex(TaggedCorpus corpus)
    {
        (this.corpus, bases) = (corpus, TermWords.Of(corpus));
        stem = corpus.HasTags ? word => word : corpus.Language.CreateStemmer();
        functionVotes = new int[corpus.Folded.Vocabulary.Count];
        wordOfForm = [.. Enumerable.Repeat(Unknown, functionVotes.Length)];
        At = new int[corpus.Tags.Length];
        for (var segment = 0; segment < corpus.Folded.SegmentCount; segment++)
        {
            for (var position = corpus.Folded.Start(segment); position < corpus.Folded.Start(segment + 1); position++)
            {
                At[position] = Add(new(segment, position, 1));
            }
        }

        SplitCompounds();
        Participles = Units.Index()
            .Select(word => (Verb: Find(bases.Bases[bases.LoneBaseAt(word.Item.Occurrences[0].Start)]), word.Index))
            .Where(word => word.Verb != word.Index).ToLookup(word => word.Verb, word => word.Index);
    }

    /// <summary>The word at each position of the corpus; below 0 for function words and punctuation.</summary>
    public int[] At { get; }

    public List<Unit> Units { get; } = [];

    /// <summary>Each word's case-folded base form.</summary>
    public List<string> Texts { get; } = [];

    /// <summary>The participles of each verb, which are words of their own.</summary>
    public ILookup<int, int> Participles { get; }

    /// <summary>The word that a case-folded form or lemma is, or one of the two constants. For one thread.</summary>
    public int Find(string folded) => corpus.Folded.Vocabulary.Find(folded) is >= 0 and var form
        ? functionVotes[form] > 0 ? FunctionWord : wordOfForm[form]
        : byKey.GetValueOrDefault(bases.KeyOf(stem(folded)).Hash, Unknown);

    private int Add(Phrase token)
    {
        var (form, kind) = (corpus.Folded.Ids[token.Start], corpus.Corpus.Tokens[token.Start].Kind);
        var isContent = !corpus.FunctionWords[token.Start]
            && kind is not (TokenKind.Punctuation or TokenKind.Placeholder)
            && corpus.Tags[token.Start] != PartOfSpeech.Punctuation;
        functionVotes[form] += isContent ? -1 : 1;
        if (!isContent)
        {
            return FunctionWord;
        }

        if (wordOfForm[form] == Unknown)
        {
            var (key, text) = (bases.KeyOfBase(bases.BaseAt(token.Start)).Hash, bases.Bases[bases.BaseAt(token.Start)]);
            if (byKey.TryAdd(key, Units.Count))
            {
                var isLetter = text is [var letter] && Scripts.Of(letter) == Script.Spaced;
                Units.Add(new([Units.Count]) { IsSymbol = kind != TokenKind.Word || isLetter });
                Texts.Add(text);
            }

            wordOfForm[form] = byKey[key];
        }

        var unit = Units[wordOfForm[form]];
        unit.Occurrences.Add(token);
        unit.Count++;
        return wordOfForm[form];
    }

    private void SplitCompounds()
    {
        var splitter = new CompoundSplitter(corpus);
        foreach (var (word, unit) in Units.Index().Where(word => !word.Item.IsSymbol))
        {
            var pieces = splitter.IsNeeded ? splitter.Split(Texts[word]) : Texts[word].Split('-');
            if (pieces.Length is > 1 and <= MostParts && Array.ConvertAll(pieces, Find) is var parts
                && Array.TrueForAll(parts, part => part >= 0 && part != word))
            {
                unit.Parts = parts;
                foreach (var part in parts)
                {
                    Units[part].Compounds.Add(word);
                    Units[part].Count += unit.Occurrences.Count;
                }
            }
        }
    }
}
