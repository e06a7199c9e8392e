using Spectre.Console;

namespace Lexloom.Cli;

/// <summary>Draws a bar on standard error for each stage of a task, and clears them when it ends.</summary>
internal sealed class ProgressBars(ProgressContext context) : IProgress<StageProgress>
{
    private readonly Dictionary<string, ProgressTask> bars = [];

    public static T Show<T>(Terminal terminal, Func<IProgress<StageProgress>, T> task) =>
        AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(terminal.Error), Interactive = InteractionSupport.Yes })
            .Progress()
            .AutoClear(true)
            .Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn())
            .Start(context => task(new ProgressBars(context)));

    public void Report(StageProgress value)
    {
        lock (bars)
        {
            if (!bars.TryGetValue(value.Stage, out var bar))
            {
                bars[value.Stage] = bar = context.AddTask(Markup.Escape(Terminal.Printable(value.Stage)), maxValue: 1);
            }

            bar.Value = value.Fraction;
        }
    }
}
