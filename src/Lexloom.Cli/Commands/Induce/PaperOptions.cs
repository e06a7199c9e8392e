using System.CommandLine;
using Lexloom.Comparable.Papers;

namespace Lexloom.Cli.Commands.Induce;

/// <summary><c>--method</c>, and the choices within the papers' methods.</summary>
internal sealed class PaperOptions
{
    private readonly Option<Method> method = ChoiceOption.Of("--method", "How translations are found", Method.Fusion);
    private readonly Option<ContextKind[]> context =
        ChoiceOption.List<ContextKind>("--context", "What a term's context is");
    private readonly Option<AssociationMeasure[]> association =
        ChoiceOption.List<AssociationMeasure>("--association", "How contexts are weighted");
    private readonly Option<Similarity[]> similarity =
        ChoiceOption.List<Similarity>("--similarity", "How vectors are compared");
    private readonly Option<Transfer[]> transfer =
        ChoiceOption.List<Transfer>("--transfer", "How a vector crosses to the target language");
    private readonly Option<Smoothing[]> smoothing =
        ChoiceOption.List<Smoothing>("--smoothing", "How counts are re-estimated");
    private readonly Option<int> window = NumberOption.AtLeast(3, "--window", "N",
        "The window's size in content words: 7 is 3 on each side. [default: 7]");
    private readonly Option<int> vectorSize =
        NumberOption.AtLeast(1, "--vector-size", "N", "Keep the N strongest entries of each vector. [default: all]");
    private readonly Option<int> neighbours =
        NumberOption.AtLeast(1, "--neighbours", "N", "How many source terms carry a vector across. [default: 20]");
    private readonly Option<double> lambda =
        NumberOption.Between(0, 1, "--lambda", "P", "The window's share in a-posteriori. [default: 0.5]");
    private readonly Option<double> delta =
        NumberOption.Between(0, 100, "--delta", "D", "What lidstone adds to a count. [default: 0.5]");

    private enum Method
    {
        Fusion,
        Standard,
        Hazem,
        Morin,
        Compositional,
    }

    public IEnumerable<Symbol> Symbols =>
        [method, context, association, similarity, transfer, smoothing, window, vectorSize, neighbours, lambda, delta];

    /// <summary>Null for the default method. Any choice selects the standard approach, or changes a preset.</summary>
    public List<PaperSetting>? Read(Invocation invocation)
    {
        var hasChoices = false;
        var chosen = invocation.Given(method);
        PaperSetting[] settings = chosen switch
        {
            Method.Hazem => PaperSetting.Hazem,
            Method.Morin => PaperSetting.Morin,
            _ => [new()],
        };
        Vary(invocation.Value(context), (one, value) => one with { Context = value });
        Vary(invocation.Value(association), (one, value) => one with { Association = value });
        Vary(invocation.Value(similarity), (one, value) => one with { Similarity = value });
        Vary(invocation.Value(transfer), (one, value) => one with { Transfer = value });
        Vary(invocation.Value(smoothing), (one, value) => one with { Smoothing = value });
        Vary(Given(window), (one, value) => one with { Window = value });
        Vary(Given(vectorSize), (one, value) => one with { VectorSize = value });
        Vary(Given(neighbours), (one, value) => one with { Neighbours = value });
        Vary(Given(lambda), (one, value) => one with { Lambda = value });
        Vary(Given(delta), (one, value) => one with { Delta = value });
        return (chosen, hasChoices) switch
        {
            (Method.Fusion or Method.Compositional, true) => throw new UsageException(
                "The papers' choices, such as --context, belong to --method standard, hazem and morin."),
            (null or Method.Fusion, false) => null,
            (Method.Compositional, _) => [],
            _ => [.. settings.Distinct()],
        };

        T[] Given<T>(Option<T> option)
            where T : struct => invocation.Given(option) is { } value ? [value] : [];

        void Vary<T>(T[]? values, Func<PaperSetting, T, PaperSetting> change)
        {
            if (values is [_, ..])
            {
                (settings, hasChoices) = ([.. settings.SelectMany(_ => values, change)], true);
            }
        }
    }
}
