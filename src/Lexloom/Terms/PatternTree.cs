namespace Lexloom.Terms;

/// <summary>One place of a pattern, such as <c>A|N?</c>.</summary>
internal sealed record Slot(byte[] Classes, bool IsOptional);

/// <summary>Patterns over word classes, merged so that one walk from a token tries them all.</summary>
/// <typeparam name="T">What a pattern that ends at a node means.</typeparam>
internal sealed class PatternTree<T>
{
    public const int MostClasses = 24;

    private readonly PatternTree<T>?[] next = new PatternTree<T>?[MostClasses];

    /// <summary>The patterns that end here, in the order in which they were added.</summary>
    public T[] Ends { get; private set; } = [];

    public PatternTree<T>? this[byte wordClass] => next[wordClass];

    /// <param name="meaning">Given each slot's offset in the match, which is −1 for a slot left out.</param>
    public void Add(Slot[] slots, Func<int[], T> meaning) => Add(slots, [], 0, meaning);

    private void Add(Slot[] slots, int[] offsets, int length, Func<int[], T> meaning)
    {
        if (offsets.Length == slots.Length)
        {
            Ends = [.. Ends, meaning(offsets)];
            return;
        }

        var slot = slots[offsets.Length];
        if (slot.IsOptional)
        {
            Add(slots, [.. offsets, -1], length, meaning);
        }

        foreach (var wordClass in slot.Classes)
        {
            (next[wordClass] ??= new()).Add(slots, [.. offsets, length], length + 1, meaning);
        }
    }
}
