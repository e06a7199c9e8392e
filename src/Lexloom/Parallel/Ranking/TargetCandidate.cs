using Lexloom.Corpora;
using Lexloom.Statistics;

namespace Lexloom.Parallel.Ranking;

/// <summary>A target phrase, in any of its inflections, that may translate a term.</summary>
internal sealed class TargetCandidate
{
    public List<Rendering> Renderings { get; } = [];

    /// <summary>The number of uses that it is expected to translate, each by its weight.</summary>
    public double Votes { get; private set; }

    /// <summary>The likeliest of its renderings.</summary>
    public Rendering Best { get; private set; }

    public float[] Signals { get; } = new float[LinearModel<CandidateSignal>.Size];

    public float[] ConfidenceSignals { get; } = new float[LinearModel<ConfidenceSignal>.Size];

    public double Score { get; set; }

    public double Confidence { get; set; }

    public void Add(Rendering rendering, float weight)
    {
        Renderings.Add(rendering);
        Votes += weight * rendering.Chance;
        Best = rendering.Chance > Best.Chance ? rendering : Best;
    }
}

/// <summary>A span that may translate one use of a term.</summary>
/// <param name="Use">Its index among the term's uses.</param>
/// <param name="Chance">That this span, and no other of the pair, is the one.</param>
/// <param name="Purity">How surely it translates the term and nothing more.</param>
internal readonly record struct Rendering(int Use, Phrase Target, float Chance, float Purity);
