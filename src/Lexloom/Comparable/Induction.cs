using Lexloom.Comparable.Texts;
using Lexloom.Glossaries;

namespace Lexloom.Comparable;

/// <summary>A glossary, and the account of what it came from.</summary>
/// <param name="Reasons">What lies behind one of the glossary's translations.</param>
internal sealed record Induction(
    Glossary Glossary, Side Source, Side Target, SeedDictionary Dictionary, Func<Translation, Reasons> Reasons);

/// <summary>The pairs of words that speak for a translation.</summary>
/// <param name="Contexts">Those seen near the term and near the translation, the most telling first.</param>
/// <param name="Parts">Those that they are made of.</param>
internal sealed record Reasons(
    IEnumerable<(int Source, int Target)> Contexts, IEnumerable<(int Source, int Target)> Parts);

/// <summary>A candidate translation, from any method.</summary>
internal sealed record Answer(int Target, double Confidence, IReadOnlyList<Signal> Signals, Func<Reasons> Reasons);
