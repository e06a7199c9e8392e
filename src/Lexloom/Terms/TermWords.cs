using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>A corpus as term patterns see it: a class for each token, and one base word for each form.</summary>
/// <remarks>
/// A tagger reads one form now as this and now as that. Giving the form the same base everywhere keeps those
/// readings from becoming several terms.
/// </remarks>
internal sealed class TermWords
{
    private static readonly ConditionalWeakTable<TaggedCorpus, TermWords> Known = [];

    private readonly byte[] classes;
    private readonly bool[] breaks;
    private readonly int[] baseOfForm;
    private readonly int[] baseOfVerb;
    private readonly int[] baseAfter;
    private readonly TermKey[] keys;
    private readonly HashSet<int> generalWords;

    private TermWords(TaggedCorpus corpus)
    {
        Corpus = corpus;
        Grammar = TermGrammar.Of(corpus);
        breaks = TermBreaks.InLayout(corpus.Corpus);
        var classifier = new WordClassifier(corpus, Grammar, breaks);
        classes = classifier.Classes;

        baseOfForm = new int[corpus.Folded.Vocabulary.Count];
        baseOfVerb = new int[baseOfForm.Length];
        for (var form = 0; form < baseOfForm.Length; form++)
        {
            ChooseBases(form, classifier.ReadingsOf(form));
        }

        keys = [.. Bases.Words.Select(KeyOf)];
        (Counts, NounCounts) = CountBases(classifier);
        baseAfter = [.. Grammar.BaseAfter.Select(word => corpus.Folded.Vocabulary.Find(word))];
        generalWords = FindGeneralWords();
        TermBreaks.AddDisagreements(this, breaks);
        BaseForms = corpus.HasTags ? null : new(this);
    }

    public TaggedCorpus Corpus { get; }

    public TermGrammar Grammar { get; }

    /// <summary>Null for a language that has lemmas.</summary>
    public BaseForms? BaseForms { get; }

    /// <summary>Lemmas, except that a participle stays one: "operating system" is not "operated system".</summary>
    public Vocabulary Bases { get; } = new();

    /// <summary>How often each base occurs.</summary>
    public int[] Counts { get; }

    /// <summary>How often each base occurs as a noun, or with no tag.</summary>
    public int[] NounCounts { get; }

    /// <summary>Whether the language gives every noun a capital, as German does.</summary>
    public bool NounsHaveCapitals => Corpus.Language.Code is "de" or "lb";

    /// <summary>The <see cref="WordClass"/> at each position.</summary>
    public ReadOnlySpan<byte> Classes => classes;

    /// <summary>Before each position and after the last: whether no term runs across that place.</summary>
    public ReadOnlySpan<bool> Breaks => breaks;

    /// <summary>Worked out once for a corpus, and kept as long as the corpus is.</summary>
    public static TermWords Of(TaggedCorpus corpus) => Known.GetValue(corpus, static key => new(key));

    public static bool IsNoun(PartOfSpeech tag) =>
        tag is PartOfSpeech.Noun or PartOfSpeech.ProperNoun or PartOfSpeech.Unknown;

    public int BaseAt(int position) => baseOfForm[Corpus.Folded.Ids[position]];

    /// <summary>The base of a word that is a term alone, where every form of a verb counts as the verb.</summary>
    public int LoneBaseAt(int position) =>
        (Corpus.Tags[position] == PartOfSpeech.Verb ? baseOfVerb : baseOfForm)[Corpus.Folded.Ids[position]];

    public bool IsContent(int position) => classes[position] is not (WordClass.Preposition or WordClass.Determiner);

    /// <summary>Whether a word is not its own base, and has an ending that the language lists as inflected.</summary>
    public bool HasInflectedEnding(int position) => Corpus.Folded.WordAt(position) is var word
        && word != Bases[BaseAt(position)]
        && Grammar.InflectedEndings.Exists(ending => word.EndsWith(ending, StringComparison.Ordinal));

    /// <summary>Whether a phrase opens a segment or follows a telling article, in a language that has those.</summary>
    public bool StandsAsNominative(Phrase phrase) => baseAfter.Length > 0
        && (breaks[phrase.Start] || baseAfter.AsSpan().Contains(Corpus.Folded.Ids[phrase.Start - 1]));

    public bool IsGeneral(int word) => generalWords.Contains(word);

    public TermKey KeyOfBase(int word) => keys[word];

    public TermKey KeyAt(int position) => classes[position] switch
    {
        WordClass.Preposition => TermKey.Preposition,
        WordClass.Determiner => TermKey.Empty,
        _ => keys[BaseAt(position)],
    };

    /// <summary>Equal for phrases that differ only in case, spelling, inflection, preposition or article.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong KeyOf(Phrase phrase)
    {
        if (phrase.Length == 1)
        {
            return keys[LoneBaseAt(phrase.Start)].Hash;
        }

        var key = TermKey.Empty;
        for (var position = phrase.Start; position < phrase.End; position++)
        {
            key = key.Then(KeyAt(position));
        }

        return key.Hash;
    }

    /// <summary>The key of a case-folded word, which its other spellings share.</summary>
    public TermKey KeyOf(string word)
    {
        foreach (var (from, to) in Grammar.Spellings)
        {
            word = word.Replace(from, to, StringComparison.Ordinal);
        }

        // A capital often goes without its accent (Etat). Other accents tell words apart (marche, marché).
        return TermKey.Of(word is [>= 'à' and <= 'ï', ..] ? Folding.CaseAndAccents(word[..1]) + word[1..] : word);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseBases(int form, ReadOnlySpan<FormReading?> readings)
    {
        var (best, bestVotes) = (0, 0);
        for (var tag = 0; tag < readings.Length; tag++)
        {
            // Terms are mostly nouns, and a common noun's lemma is the likeliest to be shared by its plural.
            var votes = (readings[tag]?.Count ?? 0) * (tag == (int)PartOfSpeech.Noun ? 4 : 1);
            (best, bestVotes) = votes > bestVotes ? (tag, votes) : (best, bestVotes);
        }

        var reading = readings[best]!;
        var participle = best == (int)PartOfSpeech.Verb
            ? reading.Class?.WithFirstEnding(Corpus.Folded.Vocabulary[form])
            : null;
        baseOfForm[form] = Bases.Add(participle ?? reading.Lemma);
        baseOfVerb[form] = best == (int)PartOfSpeech.Verb ? Bases.Add(reading.Lemma) : baseOfForm[form];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] All, int[] AsNoun) CountBases(WordClassifier classifier)
    {
        var (all, asNoun) = (new int[Bases.Count], new int[Bases.Count]);
        for (var form = 0; form < baseOfForm.Length; form++)
        {
            var readings = classifier.ReadingsOf(form);
            for (var tag = 0; tag < readings.Length; tag++)
            {
                var count = readings[tag]?.Count ?? 0;
                all[baseOfForm[form]] += count;
                asNoun[baseOfForm[form]] += IsNoun((PartOfSpeech)tag) ? count : 0;
            }
        }

        return (all, asNoun);
    }

    private HashSet<int> FindGeneralWords()
    {
        var stem = Corpus.HasTags ? null : Corpus.Language.CreateStemmer();
        return [.. Grammar.GeneralWords.Select(word =>
            stem is not null && Corpus.Folded.Vocabulary.Find(word) is >= 0 and var form
            ? baseOfForm[form]
            : Bases.Find(stem?.Invoke(word) ?? word))];
    }
}
