using Lexloom.Corpora;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>How much more a corpus uses each word than general language does.</summary>
internal sealed class Specificity
{
    /// <summary>
    /// A short text counts as this much longer, since any word that it uses at all is frequent in it.
    /// </summary>
    private const double ExtraTokens = 5000;

    private const double MostLogRatio = 6;

    /// <summary>How often in a million words a word is taken to occur, where the language has no frequencies.</summary>
    private const double Guess = 15;

    private readonly TermWords words;
    private readonly TermWords? reference;
    private readonly double[] logRatios;
    private readonly double[] perMillion;

    /// <param name="reference">General text to use in place of the language's own frequencies.</param>
    public Specificity(TermWords words, TaggedCorpus? reference)
    {
        (this.words, this.reference) = (words, reference is null ? null : TermWords.Of(reference));
        perMillion = new double[words.Bases.Count];
        logRatios = new double[words.Bases.Count];
        for (var word = 0; word < logRatios.Length; word++)
        {
            perMillion[word] = PerMillion(words.Bases[word]);
            var here = 1e6 * Math.Max(0.5, words.Counts[word] - 0.5) / (words.Classes.Length + ExtraTokens);
            logRatios[word] = Math.Clamp(Math.Log(here / (perMillion[word] + 1)), -1, MostLogRatio);
        }
    }

    /// <summary>The log of how many times commoner a base word is here.</summary>
    public double LogRatio(int word) => logRatios[word];

    /// <summary>The log of its frequency in general language.</summary>
    public double Commonness(int word) => Math.Log(perMillion[word] + 2);

    /// <summary>Whether general language does not have the word at all.</summary>
    public bool IsUnknown(int word) => perMillion[word] == 0;

    private double PerMillion(string word)
    {
        if (reference is not null)
        {
            // A word that a small reference lacks may still be fairly common.
            return 1e6 * (reference.Bases.Find(word) is >= 0 and var id ? reference.Counts[id] : 0.25)
                / (reference.Classes.Length + 1);
        }

        var language = words.Corpus.Language;
        if (language is { LemmaFrequencies: { } lemmas, FormFrequencies: { } forms })
        {
            return Math.Max(lemmas.PerMillion(word), forms.PerMillion(word));
        }

        // The Japanese list has costs rather than counts, and they make loan words seem far commoner than they are.
        var isLoanWord = word.Length > 0 && Scripts.Of(word[0]) == Script.Katakana;
        return language.Tokenizer.Segmenter is { } segmenter
            ? segmenter.PerMillion(word) / (isLoanWord ? 20 : 1) : Guess;
    }
}
