using System.CommandLine;
using Lexloom.Corpora;
using Lexloom.Glossaries;
using Spectre.Console;

namespace Lexloom.Cli;

/// <summary>The options that say which terms and translations are wanted, and the writing of the answer.</summary>
/// <param name="usualCandidates">The default of <c>--candidates</c>, for the help.</param>
/// <param name="usualConfidence">The same for <c>--min-confidence</c>.</param>
internal sealed class GlossaryRequest(InputOptions files, string usualCandidates, string usualConfidence)
{
    private const int CandidatesExplained = 5;

    private readonly TermListOptions terms = new("those found in the text");

    private readonly Option<int> top = NumberOption.AtLeast(1, "--top", "N", "List at most N terms. [default: 1000]");

    private readonly Option<int> candidates = NumberOption.AtLeast(1, "--candidates", "K",
        $"List up to K translations of each term, unlikely ones too. [default: {usualCandidates}]");

    private readonly Option<double> minConfidence = NumberOption.Between(0, 1, "--min-confidence", "P",
        $"Leave out translations that are less likely than P. [default: {usualConfidence}]");

    private readonly Option<string> explain = new("--explain")
    {
        Description = "Show why each candidate for this term ranks where it does.",
        HelpName = "TERM",
    };

    private readonly SpellingModelOption spelling = new();

    /// <summary>How many terms a terminal gets if the user gave no number.</summary>
    public int TermsInTable { get; init; } = Output.ShortItems;

    public IEnumerable<Symbol> Symbols => [.. terms.Symbols, top, candidates, minConfidence, explain, spelling.Option];

    public GlossaryOutput Outputs { get; } = new();

    public bool Explains(Invocation invocation) => invocation.Value(explain) is not null;

    /// <summary>A command's own options, with these added.</summary>
    public T Read<T>(Invocation invocation, T own)
        where T : SearchOptions
    {
        var asked = terms.Read(invocation, files);
        return own with
        {
            Terms = invocation.Value(explain)?.Trim() switch
            {
                null => asked,
                "" => throw new UsageException("--explain needs a term."),
                _ when asked is not null =>
                    throw new UsageException("--explain is about one term. Leave out --terms and --term."),
                var term => [term],
            },
            Top = invocation.Given(top),
            Candidates = invocation.Given(candidates) ?? (Explains(invocation) ? CandidatesExplained : null),
            MinConfidence = invocation.Given(minConfidence),
            SpellingModel = spelling.Read(invocation),
        };
    }

    /// <summary>Writes the glossary, or draws its explanation if that was asked for and no format was named.</summary>
    /// <param name="bitexts">The text that the glossary came from, which a project keeps.</param>
    public void Write(Invocation invocation, Output output, Glossary glossary, Action<IAnsiConsole> drawExplanation,
        IEnumerable<Bitext>? bitexts = null)
    {
        if (Explains(invocation) && (output.Format == OutputOptions.Table || !Outputs.IsGiven(invocation)))
        {
            output.Draw(drawExplanation);
        }
        else
        {
            GlossaryOutput.Write(output, glossary, invocation, bitexts: bitexts,
                shown: invocation.Given(top) ?? TermsInTable);
        }
    }
}
