using System.Buffers;
using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Parallel.Ranking;
using Lexloom.Statistics;

namespace Lexloom.Parallel;

/// <summary>
/// Tells which of a term's candidates are the translators' choices, and which are slips of the aligner.
/// </summary>
/// <param name="own">For each candidate, the uses that it translates.</param>
internal sealed class Standings(List<TargetCandidate> ranked, List<Rendering>[] own, Use[] uses, AlignedMemory memory,
    TargetIndex index)
{
    // What a second translation needs to be in use.
    private const double LeastShare = 0.1;
    private const double LeastSureUses = 1.5;
    private const double LeastShareOfOneUse = 0.2;
    private const double TrustInNested = 0.2;

    // A sense may be far rarer than that, so long as its links are beyond doubt.
    private const double LeastShareOfMinor = 0.02;
    private const double LeastSureUsesOfMinor = 2.5;
    private const double AmpleSureUses = 10;
    private const double LeastShareAlone = 0.1;
    private const double LargeShare = 0.2;
    private const double ExclusiveShare = 0.7;

    // Fewer uses are ample for a word that owes this share of its occurrences to the term.
    private const double AmpleSureUsesOfTied = 5;
    private const double TiedShare = 0.25;

    private const int ShortestRoot = 3;

    // A word that is this many times commoner in the source language is not the target language's own.
    private const double BorrowedAbove = 4;

    // Any one tag may be wrong, and many words are both nouns and adjectives.
    private const int MostTagsRead = 24;
    private const double LeastShareOfTags = 0.25;

    private static readonly SearchValues<char> MarksOfCode = SearchValues.Create("0123456789._");

    private readonly double total = Math.Max(own.Sum(renderings => renderings.Count), 1);

    /// <summary>The standing of each candidate.</summary>
    public Standing[] Judge()
    {
        var standings = new Standing[ranked.Count];
        for (var rank = 0; rank < ranked.Count; rank++)
        {
            if (rank == 0 || (IsFrequent(rank) && !Any(Standing.InUse, better => AreOneWording(better, rank))))
            {
                standings[rank] = Standing.InUse;
            }
        }

        for (var rank = 1; rank < ranked.Count; rank++)
        {
            if (standings[rank] == Standing.Doubtful && IsBeyondDoubt(rank)
                && !Any(Standing.Incidental, other => Overlap(other, rank)))
            {
                standings[rank] = FitsGlossary(rank) ? Standing.Minor : Standing.Incidental;
            }
        }

        return standings;

        bool Any(Standing atLeast, Func<int, bool> test) =>
            Enumerable.Range(0, ranked.Count).Any(other => standings[other] >= atLeast && test(other));
    }

    /// <summary>
    /// Whether a candidate is a name in code, or the term left untranslated. A word that both languages have is not.
    /// </summary>
    public bool IsBorrowed(int rank)
    {
        var word = Text.Folding.Case(memory.Target.Corpus.TextOf(ranked[rank].Best.Target));
        return word.AsSpan().ContainsAny(MarksOfCode)
            || (IsCopy(rank) && BorrowedAbove * PerMillion(memory.Target) <= PerMillion(memory.Source));

        double PerMillion(TaggedCorpus side) => side.Language.FormFrequencies?.PerMillion(word) ?? 0;
    }

    private bool IsBeyondDoubt(int rank) => Sure(rank, trustInNested: 0.5) is >= LeastSureUsesOfMinor and var sure
        && sure >= Math.Min(LeastShareOfMinor * total, Owed(rank) >= TiedShare ? AmpleSureUsesOfTied : AmpleSureUses);

    // What translates a large share of the uses is listed even if it is an adjective, or mostly inside longer terms.
    private bool FitsGlossary(int rank) => !IsBorrowed(rank) && (own[rank].Count >= LargeShare * total
        ? Parts(rank).Exists(part => (part == PartOfSpeech.Verb) == (Parts(0)[0] == PartOfSpeech.Verb))
            || IsOtherWord(rank)
        : AreOneWording(0, rank) ? StandsAlone(rank) && IsOtherWord(rank)
        : StandsAlone(rank) || IsExclusive(rank));

    // Another part of speech may be another sense: "signer" only rewords "signe", but "saisir" is no "type".
    private bool IsOtherWord(int rank)
    {
        return (own[rank].Count >= LeastShare * total || Parts(rank)[0] == PartOfSpeech.Noun)
            && !Enumerable.Range(0, rank).Any(better =>
                own[better].Count > own[rank].Count && (HasRootOf(better, rank) || HasRootOf(rank, better)));

        bool HasRootOf(int one, int other) => Letters(other) is var root
            && Letters(one).Contains(root[..Math.Min(ShortestRoot, root.Length)], StringComparison.Ordinal);

        string Letters(int one) => Text.Folding.CaseAndAccents(memory.Target.Corpus.TextOf(PhraseOf(one)));
    }

    // "Shortcut key" is "raccourci clavier", but a key is never a "clavier".
    private bool StandsAlone(int rank) =>
        Sure(rank, trustInNested: 0) >= Math.Max(LeastSureUsesOfMinor, LeastShareAlone * own[rank].Count);

    // A word that translates nothing else belongs to the term, even if the term is always a modifier.
    private bool IsExclusive(int rank) => Owed(rank) >= ExclusiveShare;

    /// <summary>The share of its occurrences in which it translates the term.</summary>
    private double Owed(int rank) => (double)own[rank].Count / index.Like(PhraseOf(rank)).Length;

    private bool IsFrequent(int rank)
    {
        var (share, sure) = (own[rank].Count / total, Sure(rank, TrustInNested));
        return share >= LeastShare
            && (sure >= Math.Max(LeastSureUses, LeastShare * total / 2)
                || (sure >= 0.9 && share >= LeastShareOfOneUse));
    }

    /// <summary>How many uses it translates, each counted by how sure that is.</summary>
    private double Sure(int rank, double trustInNested)
    {
        return own[rank].Sum(rendering => rendering.Chance * rendering.Purity * Trust(uses[rendering.Use]));

        // A keyword that is quoted, or is written as in code, is meant to stay as it is.
        double Trust(Use use) => IsCopy(rank) && (use.IsMarked || !use.IsExact) ? 0 : use.IsAlone ? 1 : trustInNested;
    }

    private bool IsCopy(int rank) => ranked[rank].Signals[(int)CandidateSignal.Copy] > 0;

    // A phrase cut short or padded is no other choice of words, and neither is a noun's verb or adjective.
    private bool AreOneWording(int better, int other)
    {
        var (first, second) = (Parts(better), Parts(other));
        return Overlap(better, other) || IsInterrupted(PhraseOf(other), PhraseOf(better)) || (!second.Contains(first[0])
            && (PhraseOf(other).Length == 1 || first[0] == PartOfSpeech.Verb || second[0] == PartOfSpeech.Verb));
    }

    // "Cadenas están vacías" is "cadena vacía" with a word of the sentence inside. A preposition would reword it.
    private bool IsInterrupted(Phrase longer, Phrase phrase) => longer.Length > phrase.Length
        && Enumerable.Range(longer.Start, longer.Length)
            .Where(at => memory.Target.Tags[at] is not (PartOfSpeech.Auxiliary or PartOfSpeech.Pronoun))
            .Select(at => index.WordAt[at]).SequenceEqual(index.WordAt.Slice(phrase.Start, phrase.Length).ToArray());

    private bool Overlap(int one, int other) =>
        index.Holds(PhraseOf(one), PhraseOf(other)) || index.Holds(PhraseOf(other), PhraseOf(one));

    /// <summary>The parts of speech that its head often has, the usual one first.</summary>
    private List<PartOfSpeech> Parts(int rank)
    {
        var tags = Sampling.Evenly(own[rank] is [] ? [ranked[rank].Best] : own[rank], MostTagsRead)
            .Select(rendering => Edges.Class(memory.Target.Tags[Edges.Head(index.Words, rendering.Target)])).ToList();
        return [.. tags.CountBy(tag => tag).OrderByDescending(tag => tag.Value)
            .Where((tag, order) => order == 0 || tag.Value >= LeastShareOfTags * tags.Count).Select(tag => tag.Key)];
    }

    private Phrase PhraseOf(int rank) => ranked[rank].Best.Target;
}
