using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>What a form is under one part of speech.</summary>
/// <param name="Class">Null if no pattern takes it.</param>
internal sealed record FormReading(WordClass? Class, string Lemma)
{
    public int Count { get; set; }
}

/// <summary>Gives each token of a corpus its <see cref="WordClass"/>.</summary>
internal sealed class WordClassifier
{
    private const int TagCount = (int)PartOfSpeech.Other + 1;
    private const int LongestWord = 48;

    private readonly TaggedCorpus corpus;
    private readonly TermGrammar grammar;
    private readonly FormReading?[] readings;

    /// <param name="breaks">As <see cref="TermBreaks.InLayout"/> gives them.</param>
    public WordClassifier(TaggedCorpus corpus, TermGrammar grammar, ReadOnlySpan<bool> breaks)
    {
        (this.corpus, this.grammar) = (corpus, grammar);
        readings = new FormReading?[corpus.Folded.Vocabulary.Count * TagCount];
        Classes = new byte[corpus.Tags.Length];
        ClassifyByReading();
        AdmitLetters(breaks);
        RemoveSetPhrases(breaks);
    }

    /// <summary>The id of the class at each position.</summary>
    public byte[] Classes { get; }

    private int[] FormCounts => field ??= corpus.Folded.Frequencies();

    private int[] StemCounts => field ??= corpus.Lemmas.Frequencies();

    /// <summary>The readings of a case-folded form, by part of speech; null for one that it never has.</summary>
    public ReadOnlySpan<FormReading?> ReadingsOf(int form) => readings.AsSpan(form * TagCount, TagCount);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ClassifyByReading()
    {
        var forms = corpus.Folded.Ids;
        var tags = corpus.Tags;
        var functionWords = corpus.FunctionWords;
        for (var position = 0; position < forms.Length; position++)
        {
            var tag = tags[position] == PartOfSpeech.Unknown && functionWords[position]
                ? PartOfSpeech.Particle
                : tags[position];
            var reading = readings[(forms[position] * TagCount) + (int)tag] ??= Read(position, tag);
            reading.Count++;
            Classes[position] = reading.Class?.Id ?? WordClass.None;
        }
    }

    private FormReading Read(int position, PartOfSpeech tag)
    {
        var form = corpus.Folded.WordAt(position);
        var lemma = LemmaAt(position, form);
        var isLetter = form.Length == 1 && Scripts.Of(form[0]) == Script.Spaced;
        var isMistaggedStopWord = corpus.HasTags && !tag.IsFunctionWord() && corpus.Language.StopWords.Contains(form);
        var isWord = corpus.Corpus.Tokens[position].Kind == TokenKind.Word && form.Length <= LongestWord
            && !isLetter && !form.EndsWith('.') && !isMistaggedStopWord;
        return new(grammar.Classes.Find(one => (isWord || one.Lists(form)) && one.Takes(form, lemma, tag)), lemma);
    }

    private string LemmaAt(int position, string form)
    {
        // No lemmatiser knows "DLLs".
        if (corpus.Corpus.Forms.WordAt(position) is [_, .., >= 'A' and <= 'Z', 's'])
        {
            return form[..^1];
        }

        // A stemmer cuts "формат" too short, though it rightly cuts "формата" to "формат".
        var lemmas = corpus.Lemmas.Vocabulary;
        var isStem = !corpus.HasTags && lemmas.Find(form) is >= 0 and var stem
            && 2 * StemCounts[stem] >= FormCounts[corpus.Folded.Ids[position]];
        return isStem ? form : lemmas[corpus.Lemmas.Ids[position]];
    }

    // A lone letter is a symbol or a label, except as a capital before a noun: "V belt", "T cell".
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AdmitLetters(ReadOnlySpan<bool> breaks)
    {
        var forms = corpus.Corpus.Forms;
        var tags = corpus.Tags;
        for (var position = 1; position + 1 < tags.Length; position++)
        {
            if (tags[position + 1] == PartOfSpeech.Noun && !breaks[position + 1]
                && TermWords.IsNoun(tags[position]) && !TermWords.IsNoun(tags[position - 1])
                && forms.WordAt(position) is [var letter] && char.IsUpper(letter))
            {
                Classes[position] = Classes[position + 1];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void RemoveSetPhrases(ReadOnlySpan<bool> breaks)
    {
        var vocabulary = corpus.Folded.Vocabulary;
        var firstsOf = new List<int>?[vocabulary.Count];
        foreach (var (first, second) in grammar.SetPhrases.Where(phrase => vocabulary.Find(phrase.Second) >= 0))
        {
            (firstsOf[vocabulary.Find(second)] ??= []).Add(vocabulary.Find(first));
        }

        var forms = corpus.Folded.Ids;
        for (var position = 1; position < forms.Length; position++)
        {
            if (firstsOf[forms[position]]?.Contains(forms[position - 1]) == true && !breaks[position])
            {
                Classes[position] = WordClass.None;
            }
        }
    }
}
