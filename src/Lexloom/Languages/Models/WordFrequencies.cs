namespace Lexloom.Languages.Models;

/// <summary>How common case-folded words are in general language.</summary>
internal sealed class WordFrequencies
{
    // Frequencies are kept as steps of a logarithmic scale, which lets the automaton share more.
    private const double StepsPerDoubling = 3;
    private const double Rarest = 0.01;

    private readonly WordAutomaton steps;

    private WordFrequencies(WordAutomaton steps) => this.steps = steps;

    public static WordFrequencies Build(IReadOnlyDictionary<string, double> perMillion) => new(WordAutomaton.Build(
        perMillion.Where(word => word.Value >= Rarest && word.Key.Length <= Lexicon.LongestWord).Select(word =>
            KeyValuePair.Create(word.Key, (int)Math.Round(StepsPerDoubling * Math.Log2(word.Value / Rarest))))));

    public static WordFrequencies Read(BinaryReader reader) => new(WordAutomaton.Read(reader));

    public void Write(BinaryWriter writer) => steps.Write(writer);

    /// <summary>Occurrences in a million words, to within 12%. 0 for a word that was not counted.</summary>
    public double PerMillion(ReadOnlySpan<char> word) =>
        steps.Find(word) is >= 0 and var step ? Rarest * Math.Pow(2, step / StepsPerDoubling) : 0;
}
