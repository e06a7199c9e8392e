using System.CommandLine;
using Lexloom.Alignment.Kraif;

namespace Lexloom.Cli;

/// <summary><c>--method</c>, and the choices within Kraif's method.</summary>
internal sealed class MethodOptions
{
    private static readonly KraifSettings Usual = new();

    private readonly Option<Method> method = ChoiceOption.Of("--method", "How words are linked", Method.Hmm);
    private readonly Option<PairIndex> index =
        ChoiceOption.Of("--index", "How Kraif's method scores a pair", Usual.Index);
    private readonly Option<Pairing> pairing = ChoiceOption.Of("--pairing", "How it pairs units", Usual.Pairing);
    private readonly Option<UnitKind> units = ChoiceOption.Of("--units", "What its units are", Usual.Units);
    private readonly Option<PairFilter> filter = ChoiceOption.Of("--filter", "How it filters pairs", Usual.Filter);

    private readonly Option<double> level = NumberOption.Between(0, 100, "--filter-level", "K",
        "The filter's factor or share. [default: threshold 0.5, relative 0.8, differential 2]");

    private enum Method
    {
        Hmm,
        Kraif,
    }

    public IEnumerable<Symbol> Symbols => [method, index, pairing, units, filter, level];

    /// <summary>Null for the default method. Any of Kraif's choices selects his method too.</summary>
    public KraifSettings? Read(Invocation invocation)
    {
        var settings = new KraifSettings
        {
            Index = invocation.Given(index) ?? Usual.Index,
            Pairing = invocation.Given(pairing) ?? Usual.Pairing,
            Units = invocation.Given(units) ?? Usual.Units,
            Filter = invocation.Given(filter) ?? Usual.Filter,
            Level = invocation.Given(level),
        };
        var hasChoices = invocation.Given(index) is not null || invocation.Given(pairing) is not null
            || invocation.Given(units) is not null || invocation.Given(filter) is not null;
        return (invocation.Given(method), settings) switch
        {
            (_, { Filter: PairFilter.None, Level: not null }) =>
                throw new UsageException("--filter-level needs a --filter."),
            (_, { Filter: PairFilter.Relative, Level: > 1 }) =>
                throw new UsageException(
                    "The relative filter keeps a share. Give --filter-level a number from 0 to 1."),
            (Method.Hmm, _) when hasChoices =>
                throw new UsageException("--index, --pairing, --units and --filter belong to --method kraif."),
            (Method.Kraif, _) => settings,
            _ => hasChoices ? settings : null,
        };
    }
}
