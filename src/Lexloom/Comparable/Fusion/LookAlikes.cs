using Lexloom.Comparable.Contexts;
using Lexloom.Statistics;
using Lexloom.Text;

namespace Lexloom.Comparable.Fusion;

/// <summary>Finds the words that are spelled most like others, through an index of letter triples.</summary>
internal static class LookAlikes
{
    private const int Shortlisted = 24;
    private const int Most = 10;
    private const double LeastLikeness = 0.5;

    /// <returns>For each source, the indices of the targets that look like it, the likest first.</returns>
    public static int[][] Find(Profile[] sources, Profile[] targets, Job job)
    {
        var triples = new Vocabulary();
        var (queries, listed) = (Vectors(sources, triples), Vectors(targets, triples));
        var index = new VectorIndex(listed, [.. Enumerable.Range(0, targets.Length)], triples.Count);
        var (found, scratch) = (new int[sources.Length][], new float[]?[job.Threads]);
        job.For(sources.Length, (source, worker) =>
        {
            var shared = scratch[worker] ??= new float[targets.Length];
            index.Products(queries.ColumnsOf(source), queries.ValuesOf(source), shared);
            found[source] =
            [
                .. TopK.Of(shared, Shortlisted)
                    .Select(target => (target, Likeness: sources[source].Spelled.Likeness(targets[target].Spelled)))
                    .Where(one => one.Likeness >= LeastLikeness).OrderByDescending(one => one.Likeness)
                    .Take(Most).Select(one => one.target),
            ];
        });
        return found;
    }

    private static SparseMatrix Vectors(Profile[] words, Vocabulary triples)
    {
        var (starts, columns, values) = (new int[words.Length + 1], new List<int>(), new List<float>());
        foreach (var (row, word) in words.Index())
        {
            var letters = $"  {word.Spelled.Romanized} ";
            for (var start = 0; start + 3 <= letters.Length; start++)
            {
                columns.Add(triples.Add(letters.AsSpan(start, 3)));
                values.Add(1 / MathF.Sqrt(letters.Length));
            }

            starts[row + 1] = columns.Count;
        }

        return new(starts, [.. columns], [.. values]);
    }
}
