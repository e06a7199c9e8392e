namespace Lexloom.Alignment.Sentences;

/// <summary>As <see cref="WordEvidence"/>, but a translation is expected near its word's place in the bead.</summary>
/// <remarks>
/// Without that, a longer bead thins out every word's evidence, and two sentences whose border the translator moved
/// are cut apart. The work cannot be shared between beads, so only those that have a chance are scored this way.
/// </remarks>
internal sealed class WordOrder(WordTable table)
{
    // Most translations follow a Laplace distribution around their word; the rest may be anywhere.
    private const float ShareNearby = 0.8f;
    private const float SpreadInTokens = 5;
    private const float SpreadInShare = 0.08f;

    private readonly WantedWords wanted = new(table);

    /// <summary>The log likelihood ratio of finding the words translated among the others.</summary>
    public double Score(ReadOnlySpan<int> words, ReadOnlySpan<int> others)
    {
        wanted.Load(words);
        var found = words.Length <= 512 ? stackalloc float[words.Length] : new float[words.Length];
        var spread = SpreadInShare + SpreadInTokens * 2 / (words.Length + others.Length);
        for (var position = 0; position < others.Length; position++)
        {
            var there = (position + 0.5f) / others.Length;
            for (var wish = wanted.First(others[position]); wish.Odds > 0; wish = wanted.After(wish))
            {
                var here = (wish.Position + 0.5f) / words.Length;
                var inside = spread * (2 - MathF.Exp(-here / spread) - MathF.Exp((here - 1) / spread));
                var density = 1 - ShareNearby + ShareNearby * MathF.Exp(-Math.Abs(here - there) / spread) / inside;
                found[wish.Position] = Math.Max(found[wish.Position], wish.Odds * density);
            }
        }

        return wanted.Score(found, others.Length);
    }
}
