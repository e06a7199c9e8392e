namespace Lexloom.Comparable.Fusion;

/// <summary>Which parts stand for which, and how well. The default is no pairing at all.</summary>
/// <param name="Partners">A byte for each source part: 1 + the index of its target part, or 0.</param>
/// <param name="Mean">The affinities, summed and divided by the longer length.</param>
/// <param name="Sure">The same of their fourth powers, in which only likely pairs count.</param>
/// <param name="Weakest">0 if a part is left over.</param>
/// <param name="InOrder">The mean if the parts are paired in order, from the head outwards.</param>
internal readonly record struct PartPairing(
    int[]? Source, int[]? Target, ulong Partners, float Mean, float Sure, float Weakest, float InOrder)
{
    public int SourceLength => Math.Min(Source?.Length ?? 0, Composer.MostParts);

    /// <summary>The target word that stands for a source part, or −1.</summary>
    public int PartnerOf(int part) => (byte)(Partners >> (8 * part)) is > 0 and var place ? Target![place - 1] : -1;

    public IEnumerable<(int Source, int Target)> Pairs()
    {
        for (var part = 0; part < SourceLength; part++)
        {
            if (PartnerOf(part) >= 0)
            {
                yield return (Source![part], PartnerOf(part));
            }
        }
    }
}
