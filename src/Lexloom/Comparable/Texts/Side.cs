using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Comparable.Texts;

/// <summary>The units of one language: its words, then its repeated phrases, then any others asked for.</summary>
internal sealed class Side
{
    // These bound the work on each unit, so that time grows no faster than the text.
    private const int MostPhrases = 15_000;
    private const int MostCandidateWords = 20_000;

    // In a text of fewer content words, even a word seen once is a candidate.
    private const int SmallText = 20_000;

    private readonly Dictionary<ulong, int> byWords = [];

    public Side(TaggedText text)
    {
        Text = text;
        Words = new(text.Corpus);
        Units = [.. Words.Units];
        Size = Words.Units.Sum(word => word.Occurrences.Count);
        foreach (var phrase in PhraseFinder.Find(Corpus, Words).Take(MostPhrases))
        {
            byWords[TermKey.Mix(0, phrase.Words)] = Add(phrase);
        }

        Candidates =
        [
            .. Enumerable.Range(0, WordCount)
                .Where(word => !Units[word].IsSymbol && (Units[word].Count > 1 || Size < SmallText))
                .OrderByDescending(word => Units[word].Count).Take(MostCandidateWords),
            .. Enumerable.Range(WordCount, Units.Count - WordCount),
        ];
    }

    public TaggedText Text { get; }

    public TaggedCorpus Corpus => Text.Corpus;

    public WordIndex Words { get; }

    public List<Unit> Units { get; }

    /// <summary>The units below this id are words.</summary>
    public int WordCount => Words.Units.Count;

    /// <summary>How many content words the text has.</summary>
    public int Size { get; }

    /// <summary>The units that may be given as translations: words, then phrases, each the commonest first.</summary>
    public int[] Candidates { get; }

    public List<SyntacticLink> Links => field ??= Text.FindLinks();

    public bool AdjectivesFollow => new RelationRules(Corpus.Language.Code).AdjectivesFollow;

    /// <summary>The base forms of a unit's words.</summary>
    public string Label(int unit) => string.Join(' ', Units[unit].Words.Select(word => Words.Texts[word]));

    /// <summary>The unit that a dictionary's entry is, less any leading "to" or article; −1 if there is none.</summary>
    public int FindEntry(string entry) => Find([.. WordsOf(entry).SkipWhile(word => word == WordIndex.FunctionWord)]);

    /// <summary>A unit for each term, which is added if it is no word or repeated phrase; −1 if it cannot be.</summary>
    public int[] Locate(IReadOnlyList<string> terms, Job job)
    {
        var words = terms.Select(WordsOf).ToArray();
        var units = Array.ConvertAll(words, Find);
        int[] missing = [.. Enumerable.Range(0, units.Length).Where(term => units[term] < 0)];
        var matches = TermLocator.Find(Corpus, Array.ConvertAll(missing, term => terms[term]), job)
            .ToLookup(match => missing[match.Term], match => match.Phrase);
        foreach (var term in missing)
        {
            List<Phrase> found = [.. matches[term]];
            var own = found is [var first, ..] ? Words.At[first.Start..first.End] : words[term];
            if (own.Any(word => word >= 0) && !own.Contains(WordIndex.Unknown))
            {
                units[term] = Add(new([.. own.Where(word => word >= 0)]) { Occurrences = found, Count = found.Count });
            }
        }

        return units;
    }

    private int Find(int[] words) => words switch
    {
        [] or [< 0, ..] or [.., < 0] => -1,
        [var word] => word,
        _ when words.Contains(WordIndex.Unknown) => -1,
        _ => byWords.GetValueOrDefault(TermKey.Mix(0, Array.FindAll(words, word => word >= 0)), -1),
    };

    private int[] WordsOf(string text)
    {
        var tokens = new List<Token>();
        Corpus.Language.Tokenizer.Split(text, tokens);
        return [.. tokens.Select(token => Words.Find(Folding.Case(token.FormIn(text).ToString())))];
    }

    private int Add(Unit phrase)
    {
        if (Array.Exists(phrase.Words, word => Units[word].Parts.Length > 1))
        {
            phrase.Parts = [.. phrase.Words.SelectMany(word => Units[word].Parts)];
        }

        Units.Add(phrase);
        return Units.Count - 1;
    }
}
