using System.Runtime.InteropServices;

namespace Lexloom.Spelling.Contexts;

/// <summary>A whole rewriting of a word, with the log probabilities that each model gives it.</summary>
internal readonly record struct Draft(int[] Target, float Window, float Forward, float Backward, float Letters);

/// <summary>Rewrites a word letter by letter, keeping the best beginnings. It serves one thread.</summary>
/// <remarks>
/// Beginnings of real words have a beam of their own, or strings that are no words would crowd them out.
/// </remarks>
internal sealed class BeamSearch(ContextModel model, TargetLexicon lexicon)
{
    private const int WordBeam = 30;
    private const int FreeBeam = 10;
    private const float WordMargin = 14;
    private const float FreeMargin = 7;
    private const float ForwardWeight = 0.5f;
    private const float WindowWeight = 0.7f;
    private const float LetterWeight = 0.25f;
    private const float LengthBonus = 0.4f;

    private readonly NGramModel letterModel = lexicon.LetterModel;
    private readonly List<Step> kept = [];
    private readonly List<Step> offered = [];
    private readonly List<(float Cost, int Step)> order = [];
    private readonly HashSet<long> spellings = [];

    /// <summary>What the beams are ordered by: a rough stand-in for the ranker, which needs whole words.</summary>
    public static float Promise(float window, float forward, float letters, int length) =>
        WindowWeight * window + ForwardWeight * forward + LetterWeight * letters + LengthBonus * length;

    public List<Draft> Rewrite(int[] word)
    {
        var options = model.OptionsFor(word, lexicon.Alphabet);
        kept.Clear();
        kept.Add(new() { ForwardState = NGramModel.Start, LetterState = NGramModel.Start });
        var first = 0;
        for (var position = 0; position < options.Length; position++)
        {
            Extend(first, options[position], isLast: position == word.Length);
            first = kept.Count;
            KeepBest();
        }

        return [.. kept.Skip(first).Select(step => Trace(step, options)).Where(draft => draft.Target.Length > 0)];
    }

    private void Extend(int first, Option[] options, bool isLast)
    {
        offered.Clear();
        var best = float.NegativeInfinity;
        for (var parent = first; parent < kept.Count; parent++)
        {
            var before = kept[parent];
            for (var choice = 0; choice < options.Length; choice++)
            {
                var option = options[choice];
                var hope = before.Score + WindowWeight * option.Window;
                if (hope < best - (before.IsWord ? WordMargin : FreeMargin))
                {
                    break;
                }

                var step = before with { Parent = parent, Choice = choice };
                Walk(ref step, option.Piece, isLast);
                if (step.IsWord || hope >= best - FreeMargin)
                {
                    Score(ref step, option, isLast);
                    best = Math.Max(best, step.Score);
                    offered.Add(step);
                }
            }
        }
    }

    private void Walk(ref Step step, int[] piece, bool isLast)
    {
        var (list, known) = (lexicon.Trie, model.Known.Trie);
        foreach (var letter in piece)
        {
            var child = list.Child(step.ListNode, letter);
            var startsNextWord = child == Trie.Missing && letter == ' ' && list.Word(step.ListNode) != Trie.Missing;
            step.ListNode = startsNextWord ? Trie.Root : child;
            step.KnownNode = known.Child(step.KnownNode, letter);
        }

        if (isLast && list.Word(step.ListNode) == Trie.Missing && known.Word(step.KnownNode) == Trie.Missing)
        {
            step.ListNode = step.KnownNode = Trie.Missing;
        }
    }

    private void Score(ref Step step, Option option, bool isLast)
    {
        foreach (var letter in option.Piece)
        {
            step.Letters += letterModel.Read(ref step.LetterState, letter == ' ' ? Letters.Edge : letter);
            step.LetterState = letter == ' ' ? NGramModel.Start : step.LetterState;
            step.Spelling = (step.Spelling + letter + 1) * 0x2545F4914F6CDD1D;
        }

        step.Letters += isLast ? letterModel.Read(ref step.LetterState, Letters.Edge) : 0;
        step.Forward += model.Forward.Read(ref step.ForwardState, option.Unit);
        step.Window += option.Window;
        step.Length += option.Piece.Length;
        step.Score = Promise(step.Window, step.Forward, step.Letters, step.Length);
    }

    /// <summary>Fills both beams, with only the best path to each spelling.</summary>
    private void KeepBest()
    {
        var steps = CollectionsMarshal.AsSpan(offered);
        order.Clear();
        for (var i = 0; i < steps.Length; i++)
        {
            order.Add((-steps[i].Score, i));
        }

        order.Sort();
        spellings.Clear();
        int words = 0, others = 0;
        foreach (var (_, i) in order)
        {
            ref var taken = ref steps[i].IsWord ? ref words : ref others;
            if (taken < (steps[i].IsWord ? WordBeam : FreeBeam) && spellings.Add(steps[i].Spelling))
            {
                taken++;
                kept.Add(steps[i]);
            }
        }
    }

    private Draft Trace(Step last, Option[][] options)
    {
        var target = new int[last.Length];
        var (state, backward, step) = (NGramModel.Start, 0f, last);
        for (var position = options.Length - 1; position >= 0; position--)
        {
            var option = options[position][step.Choice];
            backward += model.Backward.Read(ref state, option.Unit);
            step = kept[step.Parent];
            option.Piece.CopyTo(target, step.Length);
        }

        return new(target, last.Window, last.Forward, backward + model.Backward.Read(ref state, Letters.Edge),
            last.Letters);
    }

    /// <summary>The beginning of a rewriting: where it stands in each trie and model, and its scores so far.</summary>
    private struct Step
    {
        public int Parent, Choice, Length;
        public int ListNode, KnownNode, ForwardState, LetterState;
        public float Score, Window, Forward, Letters;

        /// <summary>A hash of the letters written.</summary>
        public long Spelling;

        public readonly bool IsWord => ListNode != Trie.Missing || KnownNode != Trie.Missing;
    }
}
