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
    public const int UsualTermsInTable = 100;

    private const int CandidatesExplained = 5;

    private readonly Option<string> terms =
        InputOptions.FileOption("--terms", "Translate just these terms, one a line.");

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
    public int TermsInTable { get; init; } = UsualTermsInTable;

    public IEnumerable<Symbol> Symbols => [terms, top, candidates, minConfidence, explain, spelling.Option];

    public GlossaryOutput Outputs { get; } = new();

    public bool Explains(Invocation invocation) => invocation.Value(explain) is not null;

    /// <summary>A command's own options, with these added.</summary>
    public T Read<T>(Invocation invocation, T own)
        where T : SearchOptions
    {
        var asked = files.ReadTerms(invocation, terms);
        return own with
        {
            Terms = invocation.Value(explain)?.Trim() switch
            {
                null => asked,
                "" => throw new UsageException("--explain needs a term."),
                _ when asked is not null => throw new UsageException("--explain is about one term. Leave out --terms."),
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
    /// <returns>What to tell the user if a terminal got only the first terms; otherwise null.</returns>
    public string? Write(Invocation invocation, Output output, Glossary glossary, Action<IAnsiConsole> drawExplanation,
        IEnumerable<Bitext>? bitexts = null)
    {
        if (Explains(invocation) && (output.Format == OutputOptions.Table || !Outputs.IsGiven(invocation)))
        {
            output.Draw(drawExplanation);
            return null;
        }

        var isCut = output is { Format: OutputOptions.Table, Path: null } && glossary.Entries.Count > TermsInTable
            && invocation.Given(top) is null && invocation.Value(terms) is null;
        var shown = isCut ? glossary with { Entries = [.. glossary.Entries.Take(TermsInTable)] } : glossary;
        GlossaryOutput.Write(output, shown, invocation, bitexts: bitexts);
        return isCut
            ? $"These are the first {TermsInTable} of {glossary.Entries.Count:N0} terms. For all, give -o FILE "
                + $"or --top N."
            : null;
    }
}
