using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using Lexloom.Comparable.Contexts;
using Lexloom.Statistics;

namespace Lexloom.Comparable.Fusion;

/// <summary>Shortlists the candidates of a row, and measures each. An instance is for one thread.</summary>
/// <param name="shortlisted">How many candidates their contexts may bring in, and how many their parts.</param>
internal sealed class PairMeasurer(Comparison sides, ContextSpace[] spaces, Knowledge known, int shortlisted)
{
    private const float RarerCost = 0.6f;

    // Spellings that are less alike than this are unrelated.
    private const float ChanceLikeness = 0.4f;

    // What wide, syntactic and near contexts count for in a shortlist.
    private static readonly float[] SpaceWeights = [1, 0.35f, 0.35f];

    private readonly float[][] products = [.. spaces.Select(space => new float[space.Scales.Length])];
    private readonly SparseRows carried = new(spaces.Max(space => space.Width));
    private readonly float[] context = new float[sides.Columns.Length];
    private readonly float[] composed = new float[sides.Columns.Length];
    private readonly float[] values = new float[LinearModel<PairSignal>.Size];
    private readonly bool capitalizesNouns =
        sides.Source.Corpus.Language.Code == "de" || sides.Target.Corpus.Language.Code == "de";
    private readonly Composer composer = new(known.Lexicon, sides.Target.WordCount);

    public Ranking Rank(int row, bool asPhrase, PassWeights weights)
    {
        var unit = sides.Rows[row];
        var source = sides.Sources[unit];
        composer.Load(source);
        int[] listed =
            [.. sides.Dictionary.Translations[unit].Select(one => sides.ColumnOf[one]).Where(column => column >= 0)];
        var columns = Shortlist(row, asPhrase).Union(sides.SpelledAlike[row]).Union(listed).ToArray();
        var (bids, isWanted) = (new Bid[columns.Length], sides.Wanted.Contains(unit));
        for (var index = 0; index < columns.Length; index++)
        {
            var other = sides.Columns[columns[index]];
            var target = sides.Targets[other];
            Set(PairSignal.Dictionary, listed.Contains(columns[index]) ? 1 : 0);
            Set(PairSignal.InPhrases, MathF.Log(1 + known.InPhrases.GetValueOrDefault((unit, other))));
            MeasureContexts(columns[index]);
            MeasureSpelling(source, target, other);
            MeasureProfiles(source, target);
            MeasureParts(source, target, asPhrase);
            bids[index] = new(other, (float)weights.Alone.Score(values), (float)weights.Final.Score(values),
                isWanted ? [.. values] : null);
        }

        return new(unit, asPhrase, bids);
    }

    /// <summary>From 0 for a likeness that chance gives, slowly at first, to 2 for the same spelling.</summary>
    private static float Beyond(double likeness)
    {
        var part = (float)(likeness - ChanceLikeness) / (1 - ChanceLikeness);
        return part > 0 ? 2 * part * MathF.Sqrt(part) : 0;
    }

    // A sparse vector can stand out by dozens of deviations, which says little more than ten do.
    private static float Damped(float deviations) => deviations / MathF.Sqrt(1 + (Math.Abs(deviations) / 4));

    private void Set(PairSignal signal, float value) => values[(int)signal] = value;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] Shortlist(int row, bool asPhrase)
    {
        CompareContexts(sides.Rows[row]);
        var parts = sides.Sources[sides.Rows[row]].Parts;
        if (!asPhrase)
        {
            return TopK.Of(context, shortlisted);
        }

        Array.Clear(composed);
        foreach (var word in sides.Sources[sides.Rows[row]].Words.Union(parts))
        {
            foreach (var (target, affinity) in known.Lexicon[word] ?? [])
            {
                var value = affinity * affinity;
                foreach (var column in sides.Holders[target])
                {
                    composed[column] += value / Math.Max(sides.Lengths[column], parts.Length);
                }
            }
        }

        TensorPrimitives.MultiplyAdd(context, 0.02f, composed, composed);
        return [.. TopK.Of(context, shortlisted / 2), .. TopK.Of(composed, shortlisted)];
    }

    /// <summary>A rough score for every column, in one pass over memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CompareContexts(int unit)
    {
        for (var space = 0; space < spaces.Length; space++)
        {
            spaces[space].Compare(unit, carried, products[space]);
        }

        // The last few columns, which do not fill a vector, are done again with the ones before them.
        var share = new Vector<float>(sides.Sources[unit].LogShare);
        var last = products[0].Length - Vector<float>.Count;
        for (var start = 0; start < products[0].Length && last >= 0; start += Vector<float>.Count)
        {
            var at = Math.Min(start, last);
            var sum = new Vector<float>(sides.Priors, at)
                - (RarerCost * Vector.MaxNative(share - new Vector<float>(sides.LogShares, at), Vector<float>.Zero));
            for (var space = 0; space < spaces.Length; space++)
            {
                sum += SpaceWeights[space] * ((new Vector<float>(products[space], at)
                    * new Vector<float>(spaces[space].Scales, at)) - new Vector<float>(spaces[space].Offsets, at));
            }

            sum.CopyTo(context, at);
        }

        if (last < 0)
        {
            Array.Fill(context, 1);
        }
    }

    private void MeasureContexts(int column)
    {
        Set(PairSignal.Base, 1);
        for (var space = 0; space < spaces.Length; space++)
        {
            var (deviations, cosine) = column < products[space].Length
                ? spaces[space].Likeness(products[space][column], column)
                : default;
            Set(PairSignal.WideContext + (2 * space), Damped(deviations));
            Set(PairSignal.WideCosine + (2 * space), 10 * cosine);
        }
    }

    private void MeasureSpelling(Profile source, Profile target, int unit)
    {
        var (one, other) = (source.Spelled.Romanized, target.Spelled.Romanized);
        var (plain, start) = (source.Spelled.Likeness(target.Spelled), one.AsSpan().CommonPrefixLength(other));
        Set(PairSignal.Spelling, Beyond(plain));
        Set(PairSignal.LearnedSpelling, Beyond(known.Likeness is { } learned && (plain > ChanceLikeness || start > 2)
            ? learned(source.Text, target.Text) : plain));
        Set(PairSignal.SameStart, start < 3 ? 0 : (float)start / Math.Min(one.Length, other.Length));
        Set(PairSignal.SameWord, one == other ? 1 : 0);
        Set(PairSignal.LengthGap, Math.Abs(MathF.Log((one.Length + 2f) / (other.Length + 2))));
        var same = unit < sides.Target.WordCount ? sides.SameInSource[unit] : -1;
        Set(PairSignal.Borrowed, same < 0 ? 0
            : Math.Max(MathF.Log(sides.Source.Units[same].Count / (sides.Source.Size + 1f)) - target.LogShare, 0));
    }

    private void MeasureProfiles(Profile source, Profile target)
    {
        Set(PairSignal.Frequency, Math.Min(target.LogCount, 4) - 3);
        Set(PairSignal.Rarer, Math.Max(source.LogShare - target.LogShare, 0));
        Set(PairSignal.Commoner, Math.Max(target.LogShare - source.LogShare, 0));
        Set(PairSignal.Foreign, target.Foreignness);
        Set(PairSignal.PartOfSpeech, MathF.Sqrt(Vector4.Dot(source.Classes, target.Classes)));
        Set(PairSignal.Noun, target.Classes.X * source.Classes.X);
        Set(PairSignal.BurstinessGap, Math.Abs(source.Burstiness - target.Burstiness));
        Set(PairSignal.CapitalsGap, capitalizesNouns ? 0 : Math.Abs(source.Capitals - target.Capitals));
        Set(PairSignal.OpeningsGap, Math.Abs(source.Openings - target.Openings));
        Set(PairSignal.TermPattern, MathF.Sqrt(target.Pattern));
        Set(PairSignal.Fragment, target.Bound * target.Bound);
        Set(PairSignal.Phrase, target.Words.Length > 1 ? 1 : 0);
    }

    private void MeasureParts(Profile source, Profile target, bool asPhrase)
    {
        var pairing = composer.Pair(source, target, mayBeWhole: asPhrase);
        var extra = (pairing.Target?.Length ?? 0) - (pairing.Source?.Length ?? 0);
        Set(PairSignal.Longer, Math.Max(extra, 0));
        Set(PairSignal.Shorter, Math.Max(-extra, 0));
        Set(PairSignal.Parts, pairing.Mean);
        Set(PairSignal.SureParts, pairing.Sure);
        Set(PairSignal.WeakestPart, pairing.Weakest);
        Set(PairSignal.PartsInOrder, pairing.InOrder);
        var likeness = 0f;
        for (var part = 0; part < pairing.SourceLength; part++)
        {
            likeness += pairing.PartnerOf(part) is >= 0 and var partner
                ? Beyond(sides.Sources[pairing.Source![part]].Spelled.Likeness(sides.Targets[partner].Spelled)) : 0;
        }

        Set(PairSignal.PartsSpelling, likeness / Math.Max(pairing.SourceLength + Math.Max(extra, 0), 1));
    }
}
