using System.CommandLine.Parsing;
using Lexloom.Cli.Commands;
using Lexloom.Cli.Usage;

namespace Lexloom.Tests.Cli;

public sealed class UsageTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Every_help_shows_all_its_options_and_examples_that_are_taken()
    {
        var commands = CommandTree.Create().Subcommands.Where(one => !one.Hidden)
            .SelectMany(one => one.Subcommands.Prepend(one)).OfType<ToolCommand>().ToList();

        Assert.NotEmpty(commands);
        Assert.All(commands, command =>
        {
            var help = Tool.Run([.. Help.FullName(command).Split(' ')[1..], "--help"]);
            Assert.Equal((0, ""), (help.Code, help.Error));
            Assert.All(command.Options, option => Assert.Contains($" {Help.Form(option)}  ", help.Output));
            Assert.NotEmpty(command.Examples);
            Assert.All(command.Examples, example =>
            {
                Assert.Contains(example, help.Output);
                Assert.StartsWith(Help.FullName(command), example);
                Assert.Null(Mistakes.In(
                    CommandTree.Create().Parse([.. CommandLineParser.SplitCommandLine(example).Skip(1)])));
            });
        });
    }

    [Fact]
    public void The_help_lists_the_usual_options_before_the_rare_ones() => Assert.Matches(
        @"(?s)Examples:.*\nOptions:.* --output FILE.*\nReading the input:.* --encoding.*\nGeneral:.* --quiet",
        Tool.Run("help", "extract").Output);

    [Theory]
    [InlineData("extrct FILE", "Did you mean 'lexloom extract'?")]
    [InlineData("align FILE FILE", "Follow 'lexloom align' with one of: sentences, words.")]
    [InlineData("FILE", "Put a command before")]
    [InlineData("-q extract FILE", "Put -q after the command.")]
    [InlineData("extract FILE --taget fr", "There is no option --taget here. Did you mean --target?")]
    [InlineData("extract FILE --language=fr", "Name the languages with --source and --target.")]
    [InlineData("terms FILE --source en", "Did you mean --language?")]
    [InlineData("extract FILE glossary.tbx", "put -o before it.")]
    [InlineData("extract FILE --target fr de", "--target fr,de")]
    [InlineData("extract FILE --explain page layout", "put quotes around")]
    [InlineData("extract FILE --terms boiler", "give --term.")]
    [InlineData("extract *.tmx", "Name the files, or the folder")]
    [InlineData("extract FILE --top", "--top needs a value: --top N.")]
    [InlineData("extract FILE -o a.tbx -o b.tbx", "Give --output only once.")]
    [InlineData("extract -- -x", "-x: There is no such file")]
    [InlineData("check FILE FILE", "Give --glossary FILE, as in 'lexloom check")]
    [InlineData("align sentences FILE", "Give TARGET_DOC, as in")]
    [InlineData("cognates FILE", "has no place here.")]
    [InlineData("choose FILE --target fr,de --term a --sentence a", "one target language")]
    public void A_mistake_is_named_with_its_remedy(string line, string expected)
    {
        var file = scratch.Write("memory.tsv", "boiler\tchaudière\n");

        var result = Tool.Run([.. line.Split(' ').Select(word => word == "FILE" ? file : word)]);

        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Contains(expected, result.Error);
    }
}
