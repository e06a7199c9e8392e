using System.CommandLine;
using Lexloom.Cli.Usage;
using Lexloom.Formats;
using Lexloom.Review.Projects;

namespace Lexloom.Cli.Commands;

internal sealed class ReviewCommand : ToolCommand
{
    private readonly BitextInput input = new()
    {
        Description = "A project, or what to make one from: a glossary, or anything that extract reads.",
    };

    private readonly ReviewRun review = new();

    private readonly Option<string> output = new("--output", "-o")
    {
        Description = "Make this project from INPUT, or add INPUT to it. [default: INPUT's name, with .lexloom]",
        HelpName = NamedFiles.File,
    };

    public ReviewCommand()
        : base("review",
            "lexloom review",
            "lexloom review memory.tmx --target fr",
            "lexloom review memory.lexloom")
    {
        Declare([.. input.Symbols, output, .. review.Symbols]);
        Declare(Headings.Reading, input.Details);
    }

    public override int Run(Invocation invocation) =>
        review.Serve(invocation, (input.Named(invocation), invocation.Value(output)) switch
        {
            ([], null) => null,
            ([], _) => throw new UsageException("--output names the project to make from INPUT, so give an INPUT."),
            ([var only], null) when ProjectOutput.IsNamed(only) => only,
            var (named, project) => Make(invocation, project ?? ProjectBeside(named[0])),
        });

    private static string ProjectBeside(string input)
    {
        if (input is "-" or "")
        {
            throw new UsageException("Name the project to make, with -o NAME.lexloom.");
        }

        var plain = Output.WithoutGzip(input);
        return Directory.Exists(input)
            ? new DirectoryInfo(input).Name + Project.Extension
            : Path.ChangeExtension(plain, Project.Extension);
    }

    private string Make(Invocation invocation, string project)
    {
        if (!ProjectOutput.IsNamed(project))
        {
            throw new UsageException($"A project's name ends in {Project.Extension}, and {project} does not.");
        }

        var reader = input.Open(invocation, mayBeTermList: true);
        ProjectOutput.EnsureWritable(project);
        var material = invocation.Track(job => Material.Read(reader, job));
        var report = invocation.Track(job => material.WriteTo(project, job));
        invocation.Note(material.Summary);
        foreach (var bitext in material.Bitexts)
        {
            LanguageNote.Pair(invocation, bitext.SourceLanguage, bitext.TargetLanguage,
                bitext.SourceLanguage != reader.Source || !reader.Targets.Contains(bitext.TargetLanguage));
        }

        if (material.Glossary is not null && !reader.IsGlossary)
        {
            invocation.Note("Its lines are short, so it is taken as a glossary. "
                + "To find terms in it, use lexloom extract.");
        }

        invocation.Note(report.IsFirst ? $"Made {project}, with {Wording.Count(report.Added, "term")}." : $"{report}");
        return project;
    }
}
