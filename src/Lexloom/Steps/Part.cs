namespace Lexloom.Steps;

/// <summary>A file of a <see cref="WorkFolder"/>: a block of the input, or the result of one task.</summary>
internal readonly record struct Part(string Kind, int Number = 0)
{
    public string FileName => FormattableString.Invariant($"{Kind}-{Number:000000}");
}

/// <summary>Takes the parts that a run starts from: to store them, or to compare them with those stored.</summary>
internal delegate void PutPart(Part part, Action<BinaryWriter> write);
