using System.CommandLine;
using System.CommandLine.Help;

namespace Lexloom.Cli.Commands;

/// <summary>Every command, in the order that the help lists them.</summary>
internal static class CommandTree
{
    // A RootCommand would take its name from the assembly, which is not the name that users type.
    public static Command Create() => new("lexloom", "Lexloom finds how the terms of a field are translated.")
    {
        new HelpOption { Action = new Usage.Help() },
        new VersionOption(),
        new DemoCommand(),
        new ExtractCommand(),
        new ReviewCommand(),
        new Check.CheckCommand(),
        new ConvertCommand(),
        new TermsCommand(),
        new Induce.InduceCommand(),
        new Cognates.CognatesCommand(),
        new Senses.SensesCommand(),
        new Senses.ChooseCommand(),
        new Command("align", "Align the sentences of two documents, or the words of translated sentences.")
        {
            new AlignSentencesCommand(),
            new AlignWordsCommand(),
        },
        new AnnotateCommand(),
        new TrainCommand(),
        Evaluate.EvaluateCommand.Group(),
        new Slurm.ShardCommand(),
    };
}
