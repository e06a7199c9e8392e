using Lexloom.Cli;
using Lexloom.Glossaries;

namespace Lexloom.Tests.Cli;

public sealed class GlossaryTableTests
{
    [Fact]
    public void Shares_get_a_column_only_where_a_term_has_several_translations()
    {
        Assert.Equal(Columns("mise en page") + 1, Columns("mise en page", "disposition"));

        static int Columns(params string[] targets) =>
            GlossaryTable.Of(new("en", [new(new("layout"), [new([.. targets.Select(Used)])])]), 120).Columns.Count;

        static Translation Used(string text) => new(new(text), "fr") { Evidence = new() { Count = 3, Share = 0.5 } };
    }
}
