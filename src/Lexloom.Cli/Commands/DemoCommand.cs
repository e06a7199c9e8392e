using System.CommandLine;
using Lexloom.Cli.Usage;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Resources;
using Lexloom.Languages;

namespace Lexloom.Cli.Commands;

internal sealed class DemoCommand : ToolCommand
{
    private const int TermsInTable = 40;
    private const string UsualProject = "demo.lexloom";
    private const string OwnFiles = "Try it on your own translations: run 'lexloom review' and drop a memory, or a "
        + "document and its translation, on the page that opens. Or run 'lexloom extract memory.tmx'.";

    private readonly Option<string> target = new("--target")
    {
        Description = "The language to translate into, or several with commas. [default: fr]",
        HelpName = "LANG",
        DefaultValueFactory = _ => "fr",
    };

    private readonly Option<bool> opensReview = new("--review")
    {
        Description = $"Open the glossary in the browser. Its project is {UsualProject}, unless -o names another.",
    };

    private readonly ReviewRun review = new();
    private readonly InputOptions files = new();
    private readonly ExtractionRun extraction;

    public DemoCommand()
        : base("demo",
            "lexloom demo",
            "lexloom demo --review",
            "lexloom demo --target de,ja -o dotnet.xlsx")
    {
        extraction = new(files, TermsInTable);
        Declare([target, opensReview, .. review.Symbols, .. extraction.Symbols]);
        Declare(Headings.Reading, files.Symbols);
        Declare(Headings.Research, extraction.Methods);
    }

    public override int Run(Invocation invocation)
    {
        var project = invocation.Value(opensReview) ? extraction.Outputs.OpenProject(invocation, UsualProject) : null;
        var code = extraction.Run(invocation, () => Open(invocation), project);
        return project is null ? code : review.Serve(invocation, project.Path);
    }

    private PairReader Open(Invocation invocation)
    {
        var sdk = SdkMessages.Find()
            ?? throw new UsageException("The demo reads the translated messages of a .NET SDK, and none was found. "
                + $"Nothing else in Lexloom needs one. {OwnFiles}");
        var available = sdk.Languages;
        if (available is [])
        {
            throw new UsageException($"The .NET SDK in {sdk.Folder} was built without its translations. {OwnFiles}");
        }

        List<string> targets = [.. invocation.Value(target)!.Split(',').SelectMany(Matching).Distinct()];
        return sdk.Open(targets, files.Settings(invocation));

        // "zh" is both zh-Hans and zh-Hant, which must not be mixed.
        List<string> Matching(string asked) =>
            available.FindAll(code => LanguageCode.Matches(code, LanguagePairOptions.Parse(asked))) is [_, ..] found
                ? found
                : throw new UsageException(
                    $"This .NET SDK has no {asked}. Give --target one of: {string.Join(", ", available)}.");
    }
}
