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
    private const int TagCount = (int)PartOfSpeech.Other + 1;
    private const int LongestWord = 48;

    private static readonly ConditionalWeakTable<TaggedCorpus, TermWords> Known = [];

    private readonly byte[] classes;
    private readonly bool[] breaks;
    private readonly int[] baseOfForm;
    private readonly int[] baseOfVerb;
    private readonly TermKey[] keys;
    private readonly HashSet<int> generalWords;

    private TermWords(TaggedCorpus corpus)
    {
        Corpus = corpus;
        Grammar = TermGrammar.Of(corpus);
        classes = new byte[corpus.Tags.Length];
        breaks = TermBreaks.InLayout(corpus.Corpus);
        var readings = Classify();
        baseOfForm = new int[corpus.Folded.Vocabulary.Count];
        baseOfVerb = new int[baseOfForm.Length];
        for (var form = 0; form < baseOfForm.Length; form++)
        {
            ChooseBases(form, readings.AsSpan(form * TagCount, TagCount));
        }

        keys = new TermKey[Bases.Count];
        for (var word = 0; word < keys.Length; word++)
        {
            keys[word] = KeyOf(Bases[word]);
        }

        AdmitLetters();
        RemoveSetPhrases();
        TermBreaks.AddDisagreements(this, breaks);
        generalWords = FindGeneralWords();
        Counts = new int[Bases.Count];
        NounCounts = new int[Bases.Count];
        for (var index = 0; index < readings.Length; index++)
        {
            if (readings[index] is { } reading)
            {
                var word = baseOfForm[index / TagCount];
                Counts[word] += reading.Count;
                NounCounts[word] += IsNoun((PartOfSpeech)(index % TagCount)) ? reading.Count : 0;
            }
        }
    }

    public TaggedCorpus Corpus { get; }

    public TermGrammar Grammar { get; }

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

    private int[] FormCounts => field ??= Corpus.Folded.Frequencies();

    private int[] StemCounts => field ??= Corpus.Lemmas.Frequencies();

    /// <summary>Worked out once for a corpus, and kept as long as the corpus is.</summary>
    public static TermWords Of(TaggedCorpus corpus) => Known.GetValue(corpus, static key => new(key));

    public static bool IsNoun(PartOfSpeech tag) =>
        tag is PartOfSpeech.Noun or PartOfSpeech.ProperNoun or PartOfSpeech.Unknown;

    public int BaseAt(int position) => baseOfForm[Corpus.Folded.Ids[position]];

    /// <summary>The base of a word that is a term alone, where every form of a verb counts as the verb.</summary>
    public int LoneBaseAt(int position) =>
        (Corpus.Tags[position] == PartOfSpeech.Verb ? baseOfVerb : baseOfForm)[Corpus.Folded.Ids[position]];

    public bool IsContent(int position) => classes[position] is not (WordClass.Preposition or WordClass.Determiner);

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

    /// <returns>At <c>form * TagCount + tag</c>, that reading of the form, if it occurs.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Reading?[] Classify()
    {
        var readings = new Reading?[Corpus.Folded.Vocabulary.Count * TagCount];
        var forms = Corpus.Folded.Ids;
        var tags = Corpus.Tags;
        var functionWords = Corpus.FunctionWords;
        for (var position = 0; position < forms.Length; position++)
        {
            var tag = tags[position] == PartOfSpeech.Unknown && functionWords[position]
                ? PartOfSpeech.Particle
                : tags[position];
            var reading = readings[(forms[position] * TagCount) + (int)tag] ??= Read(position, tag);
            reading.Count++;
            classes[position] = reading.Class?.Id ?? WordClass.None;
        }

        return readings;
    }

    private Reading Read(int position, PartOfSpeech tag)
    {
        var form = Corpus.Folded.WordAt(position);
        var lemma = LemmaAt(position, form);
        var isWord = Corpus.Corpus.Tokens[position].Kind == TokenKind.Word && form.Length <= LongestWord
            && (form.Length > 1 || Scripts.Of(form[0]) != Script.Spaced) && !form.EndsWith('.')
            && !(Corpus.HasTags && !tag.IsFunctionWord() && Corpus.Language.StopWords.Contains(form));
        foreach (var wordClass in Grammar.Classes)
        {
            if ((isWord || wordClass.Lists(form)) && wordClass.Takes(form, lemma, tag))
            {
                return new(wordClass, lemma);
            }
        }

        return new(null, lemma);
    }

    private string LemmaAt(int position, string form)
    {
        var written = Corpus.Corpus.Forms.WordAt(position);
        var lemmas = Corpus.Lemmas.Vocabulary;
        if (written is [_, .., >= 'A' and <= 'Z', 's'])
        {
            // No lemmatiser knows "DLLs".
            return form[..^1];
        }

        // A stemmer cuts "формат" too short, though it rightly cuts "формата" to "формат".
        var isStem = !Corpus.HasTags && lemmas.Find(form) is >= 0 and var stem
            && 2 * StemCounts[stem] >= FormCounts[Corpus.Folded.Ids[position]];
        return isStem ? form : lemmas[Corpus.Lemmas.Ids[position]];
    }

    // A lone letter is a symbol or a label, except as a capital before a noun: "V belt", "T cell".
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AdmitLetters()
    {
        var forms = Corpus.Corpus.Forms;
        var tags = Corpus.Tags;
        for (var position = 1; position + 1 < tags.Length; position++)
        {
            if (tags[position + 1] == PartOfSpeech.Noun && IsNoun(tags[position]) && !IsNoun(tags[position - 1])
                && forms.WordAt(position) is [var letter] && char.IsUpper(letter) && !breaks[position + 1])
            {
                classes[position] = classes[position + 1];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveSetPhrases()
    {
        var vocabulary = Corpus.Folded.Vocabulary;
        var firstsOf = new List<int>?[vocabulary.Count];
        foreach (var (first, second) in Grammar.SetPhrases.Where(phrase => vocabulary.Find(phrase.Second) >= 0))
        {
            (firstsOf[vocabulary.Find(second)] ??= []).Add(vocabulary.Find(first));
        }

        var forms = Corpus.Folded.Ids;
        for (var position = 1; position < forms.Length; position++)
        {
            if (firstsOf[forms[position]]?.Contains(forms[position - 1]) == true && !breaks[position])
            {
                classes[position] = WordClass.None;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChooseBases(int form, ReadOnlySpan<Reading?> readings)
    {
        var (best, bestVotes) = (0, 0);
        for (var tag = 0; tag < TagCount; tag++)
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

    private HashSet<int> FindGeneralWords()
    {
        var stem = Corpus.HasTags ? null : Corpus.Language.CreateStemmer();
        return [.. Grammar.GeneralWords.Select(word =>
            stem is not null && Corpus.Folded.Vocabulary.Find(word) is >= 0 and var form
            ? baseOfForm[form]
            : Bases.Find(stem?.Invoke(word) ?? word))];
    }

    private sealed record Reading(WordClass? Class, string Lemma)
    {
        public int Count { get; set; }
    }
}
