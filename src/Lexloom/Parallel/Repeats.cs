using System.Collections;

namespace Lexloom.Parallel;

/// <summary>Finds the repeats among more items than the memory has room for.</summary>
internal static class Repeats
{
    // A set takes 20 bytes for a hash, and is given a quarter of the memory.
    private const int MemoryOfHash = 4 * 20;
    private const int MostInSet = 1 << 27;

    /// <summary>Clears the bit of each item that has the hash of an earlier one whose bit is set.</summary>
    /// <param name="hashes">One for each bit. They are read once for each share that the memory can hold.</param>
    public static void Strike(BitArray items, IEnumerable<ulong> hashes, Job job)
    {
        var passes = 1 + (int)(items.Length / Math.Clamp(job.Memory / MemoryOfHash, 1, MostInSet));

        // The shares are not quite equal, and a set that has to grow doubles.
        var seen = new HashSet<ulong>((int)(1.01 * items.Length / passes));
        for (var pass = 0; pass < passes; pass++)
        {
            job.CancellationToken.ThrowIfCancellationRequested();
            seen.Clear();
            var item = 0;
            foreach (var hash in hashes)
            {
                if ((int)(hash % (uint)passes) == pass && items[item] && !seen.Add(hash))
                {
                    items[item] = false;
                }

                item++;
            }
        }
    }
}
