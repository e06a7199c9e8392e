using System.Reflection;
using System.Text.RegularExpressions;
using Lexloom.Corpora;
using Lexloom.Formats;
using Lexloom.Glossaries;
using Lexloom.Tests.Parallel;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Lexloom.Tests.Manual;

/// <summary>Compiles each C# example of the manual as a user's program, and runs it among the files it names.</summary>
/// <remarks>Examples use the current folder and the console, so no other test may run beside them.</remarks>
[CollectionDefinition(nameof(ExampleTests), DisableParallelization = true)]
[Collection(nameof(ExampleTests))]
public sealed class ExampleTests
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; "
        + "global using System.IO; global using System.Linq;";

    // What each page's example must print, or else write to the file that is named.
    private static readonly Dictionary<string, (string Expected, string File)> Outcomes = new()
    {
        ["align-words.md"] = ("Open = Ouvrez", null),
        ["check.md"] = ("folder, not .* but dossier", null),
        ["cognates.md"] = (@"^Mut\s+0\.\d+", null),
        ["documents.md"] = (@"\d\.\d\d Open this toolbar\.", null),
        ["extract.md"] = ("spreadsheet = feuille de calcul", null),
        ["formats.md"] = ("folder\tdossier", "deepl.tsv"),
        ["induce.md"] = ("<term>extrémité de pale</term>", "glossary.tbx"),
        ["library.md"] = ("cell range = plage de cellules", null),
        ["senses.md"] = ("^touche", null),
    };

    public static TheoryData<string> PagesWithExamples =>
        [.. Pages.All.Where(page => Examples(page).Any()).Select(page => page.Name)];

    [Theory]
    [MemberData(nameof(PagesWithExamples))]
    public void An_example_does_what_its_page_says(string page)
    {
        using var scratch = new Scratch();
        WriteInputs(scratch);
        var (expected, file) = Outcomes[page];
        var printed = Run(Compile(Assert.Single(Examples(Pages.Named(page)))), scratch.Folder);
        Assert.Matches(expected, file is null ? printed : File.ReadAllText(scratch.PathOf(file)));
    }

    private static IEnumerable<string> Examples(Page page) =>
        Regex.Matches(page.Text, "```csharp\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value);

    // Its assembly is no friend of the library's, so it sees only the public API.
    private static Assembly Compile(string code)
    {
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Regex.IsMatch(Path.GetFileName(path), @"^(System\..*|Lexloom|Lexloom\.Formats)\.dll$"))
            .Select(path => MetadataReference.CreateFromFile(path));
        using var image = new MemoryStream();
        var result = CSharpCompilation.Create("Example",
            [CSharpSyntaxTree.ParseText(ImplicitUsings), CSharpSyntaxTree.ParseText(code)], references,
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable)).Emit(image);
        Assert.DoesNotContain(result.Diagnostics, one => one.Severity >= DiagnosticSeverity.Warning);
        return Assembly.Load(image.ToArray());
    }

    private static string Run(Assembly program, string folder)
    {
        var (home, console) = (Environment.CurrentDirectory, Console.Out);
        using var printed = new StringWriter();
        try
        {
            Environment.CurrentDirectory = folder;
            Console.SetOut(printed);
            program.EntryPoint.Invoke(null, [Array.Empty<string>()]);
            return printed.ToString();
        }
        finally
        {
            Environment.CurrentDirectory = home;
            Console.SetOut(console);
        }
    }

    private static void WriteInputs(Scratch scratch)
    {
        List<SegmentPair> pairs = [.. SampleMemory.Pairs(), .. SampleMemory.With("key", "touche")];
        BitextFile.WriteTmx(new(pairs, "en", "fr"), scratch.PathOf("memory.tmx"));
        var glossary = new Glossary("en", [new(new("folder"), [new([new(new("dossier"), "fr")])])]);
        GlossaryFile.Write(glossary, scratch.PathOf("glossary.tbx"));
        GlossaryFile.Write(glossary, scratch.PathOf("glossary.xlsx"));
        scratch.Write("german.txt", "gut\nHaus\nMut\nMaus\nBlut\n");
        scratch.Write("manual.en.html", string.Concat(pairs.Select(pair => $"<p>{pair.Source}</p>")));
        scratch.Write("manual.fr.html", string.Concat(pairs.Select(pair => $"<p>{pair.Target}</p>")));
        scratch.Write("seed.tsv", "en\tfr\nblade\tpale\ntip\textrémité\nwind\tvent\n");
        scratch.Write("wind/en/a.txt", "The wind bends the blade tip. A blade tip is fast. The blade tip is loud.");
        scratch.Write("wind/fr/a.txt", "Le vent plie une extrémité de pale. Chaque extrémité de pale est rapide.");
    }
}
