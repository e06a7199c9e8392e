using System.Numerics;
using Lexloom.Comparable.Texts;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Spelling;
using Lexloom.Statistics;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Comparable.Fusion;

/// <summary>What a unit is like, in ways that its translation tends to share.</summary>
internal sealed class Profile
{
    private const int Sampled = 40;
    private const double RarestPerMillion = 1;
    private const int TokensInPassage = 300;

    /// <param name="other">The language of the other side.</param>
    public Profile(Side side, int id, Language other)
    {
        var (unit, corpus) = (side.Units[id], side.Corpus);
        Text = string.Concat(unit.Words.Select(word => side.Words.Texts[word]));
        Spelled = new(Folding.CaseAndAccents(Text));
        (Words, Parts) = (HeadFirst(unit.Words), HeadFirst(unit.Parts));
        LogCount = MathF.Log(unit.Occurrences.Count + 1);
        LogShare = MathF.Log((unit.Count + 1f) / (side.Size + 1));
        Bound = Math.Max(unit.LargestHost, unit.Count - unit.Occurrences.Count) / (unit.Count + 1f);
        if (corpus.Language.LemmaFrequencies is { } own && other.LemmaFrequencies is { } foreign)
        {
            foreach (var word in unit.Words)
            {
                var usual = Math.Log(own.PerMillion(side.Words.Texts[word]) + RarestPerMillion);
                var abroad = Math.Log(foreign.PerMillion(side.Words.Texts[word]) + RarestPerMillion);
                Foreignness += (float)Math.Clamp(abroad - usual, 0, 3) / unit.Words.Length;
            }
        }

        var passages = unit.Occurrences.DistinctBy(phrase => phrase.Start / TokensInPassage).Count();
        Burstiness = MathF.Log((unit.Occurrences.Count + 2f) / (passages + 2));
        var share = 1f / Math.Min(unit.Occurrences.Count, Sampled);
        foreach (var phrase in Sampling.Evenly(unit.Occurrences, Sampled))
        {
            Observe(corpus, phrase, share);
        }

        int[] HeadFirst(int[] words) => words.Length == 1 || side.AdjectivesFollow ? words : [.. words.Reverse()];
    }

    /// <summary>Its base forms, joined as a compound would join them.</summary>
    public string Text { get; }

    public Spelled Spelled { get; }

    /// <summary>Its words from the head outwards, which is the same order in every language.</summary>
    public int[] Words { get; }

    public int[] Parts { get; }

    public float LogCount { get; }

    public float LogShare { get; }

    /// <summary>The share of its uses that are inside one longer phrase, or inside compounds.</summary>
    public float Bound { get; }

    /// <summary>By how much its words are commoner in the other language at large than in its own.</summary>
    public float Foreignness { get; }

    /// <summary>The log of its uses in each passage that has it.</summary>
    public float Burstiness { get; }

    /// <summary>The share of its uses in which the head is a noun, an adjective, a verb, and something else.</summary>
    public Vector4 Classes { get; private set; }

    public float Capitals { get; private set; }

    /// <summary>The share of its uses that open a sentence or are a label.</summary>
    public float Openings { get; private set; }

    /// <summary>The mean weight of the term patterns that its uses fit.</summary>
    public float Pattern { get; private set; }

    private void Observe(TaggedCorpus corpus, Phrase phrase, float share)
    {
        var pattern = TermPatterns.Find(TermWords.Of(corpus), phrase);
        Pattern += share * (float)(pattern?.Weight ?? 0);
        Classes += share * corpus.Tags[phrase.Start + (pattern?.Head ?? 0)] switch
        {
            var tag when TermWords.IsNoun(tag) => Vector4.UnitX,
            PartOfSpeech.Adjective => Vector4.UnitY,
            PartOfSpeech.Verb => Vector4.UnitZ,
            _ => Vector4.UnitW,
        };
        var forms = corpus.Corpus.Forms;
        Openings += phrase.Start == forms.Start(phrase.Segment) ? share : 0;
        Capitals += char.IsUpper(forms.WordAt(phrase.Start)[0]) ? share : 0;
    }
}
