using Lexloom.Spelling.Transducers;

namespace Lexloom.Spelling.Contexts;

/// <summary>
/// An aligned pair whose inserted letters are yet to be given to the source letter before them or after them.
/// </summary>
/// <remarks>
/// It matters most where one sign is a syllable: カ must get both letters of "ka", whichever it was aligned with.
/// </remarks>
internal sealed class Gaps
{
    private readonly int[] target;

    // For each source letter, the first and the last place in the target where its piece may start; then the end.
    private readonly List<(int First, int Last)> starts = [];

    public Gaps(IReadOnlyList<Edit> edits)
    {
        target = [.. edits.Select(edit => edit.Letter).Where(letter => letter != Letters.None)];
        Source = [.. edits.Select(edit => (int)edit.Symbol).Where(letter => letter != Letters.None), Letters.Edge];
        int gap = 0, written = 0;
        foreach (var edit in edits.Append(new(Letters.Edge, Letters.None)))
        {
            var before = written;
            written += edit.Letter == Letters.None ? 0 : 1;
            if (edit.Symbol != Letters.None)
            {
                starts.Add((gap, starts.Count == 0 ? 0 : before));
                gap = written;
            }
        }

        starts.Add((written, written));
    }

    /// <summary>With its closing <see cref="Letters.Edge"/>.</summary>
    public int[] Source { get; }

    /// <summary>Each letter's piece, if every inserted letter goes the same way.</summary>
    public string[] Pieces(bool withNext) => Cut(starts.ConvertAll(start => withNext ? start.First : start.Last));

    /// <summary>Each letter's piece, chosen to make the product of the weights greatest.</summary>
    public string[] Pieces(Func<int, string, double> weight)
    {
        List<(double Score, int[] Cuts)> paths = [(0, [0])];
        for (var position = 0; position < Source.Length; position++)
        {
            var ((first, last), letter, before) = (starts[position + 1], Source[position], paths);
            paths = [];
            for (var end = first; end <= last; end++)
            {
                var (score, cuts) = before
                    .Select(path => (Score: path.Score + Math.Log(weight(letter, Text(path.Cuts[^1], end))), path.Cuts))
                    .MaxBy(path => path.Score);
                paths.Add((score, [.. cuts, end]));
            }
        }

        return Cut([.. paths[0].Cuts]);
    }

    private string[] Cut(List<int> cuts) => [.. cuts.Zip(cuts.Skip(1), Text)];

    private string Text(int start, int end) => Letters.Text(target[start..end]);
}
