using System.Collections;

namespace Lexloom.Parallel;

/// <summary>Sets aside the pairs that would only mislead: repeats, and text that was never translated.</summary>
/// <param name="IsKept">A bit for each pair.</param>
/// <param name="Counts">For each target language.</param>
internal sealed record Screening(BitArray IsKept, ScreenedCounts[] Counts)
{
    // One word is often the same in both languages, and so is a name of two.
    private const int FewestWordsUntranslated = 3;

    // In a memory with more copies than this, the short ones are most likely untranslated too.
    private const double UsualShareOfCopies = 0.1;

    /// <param name="prints">Those of <paramref name="count"/> pairs. They are read several times.</param>
    public static Screening Of(IEnumerable<Fingerprint> prints, int count, int languages, Job job)
    {
        var isKept = new BitArray(count, true);
        Repeats.Strike(isKept, prints.Select(print => print.Wording), job);
        var (distinct, copies, number) = (new int[languages], new int[languages], 0);
        foreach (var print in prints)
        {
            if (isKept[number++])
            {
                distinct[print.Language]++;
                copies[print.Language] += print.CopiedWords >= FewestWordsUntranslated ? 1 : 0;
            }
        }

        var counts = new ScreenedCounts[languages];
        number = 0;
        foreach (var print in prints)
        {
            var hasManyCopies = copies[print.Language] > UsualShareOfCopies * distinct[print.Language];
            ref var own = ref counts[print.Language];
            if (!isKept[number])
            {
                own.Repeated++;
            }
            else if (print.CopiedWords >= (hasManyCopies ? 1 : FewestWordsUntranslated))
            {
                own.Untranslated++;
                isKept[number] = false;
            }
            else
            {
                own.Kept++;
            }

            number++;
        }

        return new(isKept, counts);
    }
}

internal record struct ScreenedCounts(int Kept, int Repeated, int Untranslated);
