namespace Lexloom.Statistics;

/// <summary>The indices of an array, grouped by their values with a counting sort: an inverted index.</summary>
internal sealed class Groups
{
    private readonly int[] starts;
    private readonly int[] members;

    /// <param name="keys">Each below <paramref name="count"/>. An index with a negative key is in no group.</param>
    public Groups(ReadOnlySpan<int> keys, int count)
    {
        starts = new int[count + 2];
        foreach (var key in keys)
        {
            if (key >= 0)
            {
                starts[key + 2]++;
            }
        }

        for (var key = 2; key < starts.Length; key++)
        {
            starts[key] += starts[key - 1];
        }

        // Filling moves each group's start, which is kept one place late, on to the start of the next group.
        members = new int[starts[^1]];
        for (var index = 0; index < keys.Length; index++)
        {
            if (keys[index] >= 0)
            {
                members[starts[keys[index] + 1]++] = index;
            }
        }
    }

    public int Count => starts.Length - 2;

    /// <summary>The indices that hold a key, in rising order.</summary>
    public ReadOnlySpan<int> this[int key] => members.AsSpan(starts[key]..starts[key + 1]);
}
