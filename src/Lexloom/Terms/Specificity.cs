using Lexloom.Corpora;

namespace Lexloom.Terms;

/// <summary>How much more a corpus uses each word than general language does.</summary>
internal sealed class Specificity(TermWords words, TaggedCorpus? reference)
{
    private readonly TermWords? general = reference is null ? null : TermWords.Of(reference);
    private readonly double[] known = new double[words.Bases.Count];

    /// <summary>From 0, for a word that is as common elsewhere, to 1.</summary>
    public double Of(int word) => known[word] > 0 ? known[word] : known[word] = Measure(word);

    private double Measure(int word)
    {
        var text = words.Bases[word];
        var language = words.Corpus.Language;
        var elsewhere = general is null
            ? (1 + Math.Max(language.LemmaFrequencies?.PerMillion(text) ?? 0, language.FormFrequencies?.PerMillion(text) ?? 0)) / 1e6
            : (0.5 + (general.Bases.Find(text) is >= 0 and var id ? general.Counts[id] : 0)) / general.Classes.Length;
        var ratio = (double)words.Counts[word] / words.Classes.Length / elsewhere;
        return ratio / (ratio + 20);
    }
}
