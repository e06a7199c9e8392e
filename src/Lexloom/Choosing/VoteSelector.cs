using Lexloom.Corpora;
using Lexloom.Senses;
using Lexloom.Statistics;

namespace Lexloom.Choosing;

/// <summary>Chooses by the clues around the term, and by the habits of the passages like its sentence.</summary>
internal sealed class VoteSelector(ClueWeights weights, LocalHabits habits, PassageIndex index) : ISelector
{
    // The habits repeat some of what the clues say.
    private const double TrustInClues = 0.85;

    // A word that adds less than this share of what the weightiest adds did not decide anything.
    private const double LeastSay = 0.25;

    public static VoteSelector Read(BinaryReader reader, PassageIndex index) =>
        new(ClueWeights.Read(reader), LocalHabits.Read(reader), index);

    public void Write(BinaryWriter writer)
    {
        weights.Write(writer);
        habits.Write(writer);
    }

    public Selection? Select(Contexts contexts, Phrase phrase)
    {
        var clues = new Clues(contexts, phrase).WordsAndGrammar();
        var votes = weights.Votes(clues).ConvertAll(vote => vote.Times(TrustInClues));
        votes.AddRange(habits.Votes(index.Like(contexts, phrase.Segment)));
        var ofWords = votes.FindAll(vote =>
            vote.Position >= 0 && (vote.Position < phrase.Start || vote.Position >= phrase.End));
        if (ofWords is [])
        {
            return null;
        }

        double[] chances = [.. votes[0].Scores.Select((_, equivalent) => votes.Sum(vote => vote.Scores[equivalent]))];
        Chances.Softmax(chances);
        int[] ranked = [.. Enumerable.Range(0, chances.Length).OrderByDescending(equivalent => chances[equivalent])];
        var says = ofWords.AggregateBy(vote => vote.Position, 0.0,
                (sum, vote) => sum + vote.Scores[ranked[0]] - vote.Scores[ranked[1]])
            .OrderByDescending(word => word.Value).ToList();
        return new(chances,
            [.. says.Where(word => word.Value > Math.Max(LeastSay * says[0].Value, 0)).Select(word => word.Key)]);
    }
}
