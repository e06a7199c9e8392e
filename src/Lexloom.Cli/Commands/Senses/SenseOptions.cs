using System.CommandLine;
using Lexloom.Senses;

namespace Lexloom.Cli.Commands.Senses;

/// <summary><c>--method</c> and <c>--context-side</c>, which <c>senses</c> and <c>choose</c> share.</summary>
internal sealed class SenseOptions
{
    private readonly Option<SenseMethod> method = ChoiceOption.Of("--method", "How senses are found",
        SenseMethod.Contrast);

    private readonly Option<ContextSide> side =
        ChoiceOption.Of("--context-side", "Whose words Apidianaki's method compares", ContextSide.Source);

    public IEnumerable<Symbol> Symbols => [method, side];

    public bool IsGiven(Invocation invocation) => invocation.Given(method) is not null
        || invocation.Given(side) is not null;

    /// <summary><c>--context-side</c> selects Apidianaki's method too.</summary>
    public SenseSettings Read(Invocation invocation) => (invocation.Given(method), invocation.Given(side)) switch
    {
        (null or SenseMethod.Apidianaki, { } given) => new(SenseMethod.Apidianaki, given),
        (_, not null) => throw new UsageException("--context-side belongs to --method apidianaki."),
        (var given, _) => new(given ?? SenseMethod.Contrast),
    };
}
