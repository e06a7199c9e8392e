using Lexloom.Comparable.Contexts;
using Lexloom.Statistics;

namespace Lexloom.Comparable.Papers;

/// <summary>
/// The transfer of Morin, Dufour-Kowalski and Daille: a term's place among the target vectors is the barycentre of
/// the translations of its nearest source terms.
/// </summary>
internal sealed class NeighbourTransfer(ContextTable source, int[] sourceTerms, ContextTable target,
    WordByWord wordByWord)
{
    private readonly SimilaritySearch search = new(source, sourceTerms);

    /// <summary>Σ similarity × target vector, over the nearest terms.</summary>
    /// <remarks>It is not divided by the sum of the similarities, since only its cosines are taken.</remarks>
    public Dictionary<int, float> Carry(int unit, int neighbours, Similarity similarity)
    {
        var nearness = search.Compare(source.Cells.ColumnsOf(unit), source.Cells.ValuesOf(unit), similarity);
        var nearest = TopK.Of(nearness, neighbours + 1).Where(near => sourceTerms[near] != unit).Take(neighbours);
        var vector = new Dictionary<int, float>();
        foreach (var near in nearest)
        {
            foreach (var (column, value) in TargetVector(sourceTerms[near]))
            {
                vector[column] = vector.GetValueOrDefault(column) + (nearness[near] * value);
            }
        }

        return vector;
    }

    /// <summary>The vectors of a term's translations, merged by their maximum in each column.</summary>
    private IEnumerable<KeyValuePair<int, float>> TargetVector(int term) => wordByWord.Translate(term)
        .SelectMany(target.Cells.CellsOf)
        .AggregateBy(cell => cell.Column, 0f, (most, cell) => Math.Max(most, cell.Value));
}
