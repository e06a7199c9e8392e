using System.CommandLine;
using System.CommandLine.Help;
using Lexloom.Cli.Commands.Check;
using Lexloom.Cli.Commands.Cognates;
using Lexloom.Cli.Commands.Evaluate;
using Lexloom.Cli.Commands.Induce;
using Lexloom.Cli.Commands.Senses;
using Lexloom.Cli.Slurm;

namespace Lexloom.Cli.Commands;

/// <summary>Every command, in the order that the help lists them.</summary>
internal static class CommandTree
{
    /// <param name="arguments">
    /// Only the commands that these name get their options, since making them all is a third of a start. Null for all.
    /// </param>
    public static Command Create(string[]? arguments = null)
    {
        var shard = Listed("shard", () => new ShardCommand(), "Run one shard of a run with --slurm.");
        shard.Hidden = true;

        // A RootCommand would take its name from the assembly, which is not the name that users type.
        return new("lexloom", "Lexloom finds how the terms of a field are translated.")
        {
            new HelpOption { Action = new Usage.Help() },
            new VersionOption(),
            Listed("demo", () => new DemoCommand(),
                "Make a glossary from the translated messages of the .NET SDK on this machine."),
            Listed("extract", () => new ExtractCommand(),
                "Make a glossary from a translation memory, translated files or translated documents."),
            Listed("review", () => new ReviewCommand(),
                "Review a glossary in the browser. With no INPUT, drop your files there."),
            Listed("check", () => new CheckCommand(),
                "Find where translations depart from a glossary. Exits with 1 if they do."),
            Listed("convert", () => new ConvertCommand(),
                "Convert translations or a glossary to another format, or show what is read."),
            Listed("terms", () => new TermsCommand(),
                "List the terms of texts in one language, best first, each with its variants."),
            Listed("induce", () => new InduceCommand(),
                "Make a glossary from texts of one field that are not translations of each other."),
            Listed("cognates", () => new CognatesCommand(),
                "Translate by spelling, from a dialect, an old spelling or a close language."),
            Listed("senses", () => new SensesCommand(),
                "Group the translations of words and terms into senses."),
            Listed("choose", () => new ChooseCommand(),
                "Choose the translation of a word or term that fits a sentence."),
            Listed("align", Align, "Align the sentences of two documents, or the words of translated sentences."),
            Listed("annotate", () => new AnnotateCommand(),
                "Give each word of a text its lemma and part of speech, in CoNLL-U."),
            Listed("train", () => new TrainCommand(),
                "Learn a tagger and a lemmatiser from a treebank."),
            Listed("evaluate", Evaluate, "Score a lexicon, terms, word links or sentence beads against a gold file."),
            shard,
        };

        Command Listed(string name, Func<Command> create, string description)
        {
            var command = arguments is null || Array.IndexOf(arguments, name) >= 0 ? create() : new(name);
            command.Description = description;
            return command;
        }
    }

    private static Command Align() => new("align")
    {
        new AlignSentencesCommand { Description = "Pair the sentences of a document with those of its translation." },
        new AlignWordsCommand { Description = "Link the words of each segment to those of its translation." },
    };

    private static Command Evaluate() => new("evaluate")
    {
        new EvaluateLexiconCommand
        {
            Description = "Score ranked translations: P@k, MRR, precision, recall, F1 and ranks.",
        },
        new EvaluateTermsCommand
        {
            Description = "Score a ranked list of terms: P@k, F1@n, average precision and recall.",
        },
        new EvaluateLinksCommand
        {
            Description = "Score word alignments: precision, recall, F1 and alignment error rate.",
        },
        new EvaluateSentencesCommand
        {
            Description = "Score sentence alignments: strict precision, recall and F1 of their beads.",
        },
    };
}
