using System.CommandLine;
using System.Globalization;
using Lexloom.Benchmarks;
using Lexloom.Benchmarks.Comparable;
using Lexloom.Benchmarks.Large;
using Lexloom.Benchmarks.Ranking;
using Lexloom.Benchmarks.Senses;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;

var suites = new Dictionary<string, Action<Bench>>
{
    ["words"] = AlignmentSuite.Run,
    ["glossary"] = RankerSuite.Run,
    ["glossary-speed"] = RankerSuite.RunSpeed,
    ["weights"] = RankerSuite.PrintWeights,
    ["large"] = LargeSuite.RunCost,
    ["large-steps"] = StepsSuite.Run,
    ["blocks"] = LargeSuite.RunQuality,
    ["slurm"] = SlurmSuite.Run,
    ["kraif"] = KraifSuite.Run,
    ["check"] = CheckSuite.Run,
    ["check-speed"] = CheckSuite.RunSpeed,
    ["cognates"] = CognatesSuite.Run,
    ["scherrer"] = CognatesSuite.RunPaper,
    ["formats"] = FormatsSuite.Run,
    ["review"] = ReviewSuite.Run,
    ["sentences"] = SentenceSuite.Run,
    ["induce"] = InductionSuite.Run,
    ["induce-fit"] = InductionSuite.PrintWeights,
    ["induce-papers"] = PapersSuite.Run,
    ["induce-speed"] = InductionSpeed.Run,
    ["relations"] = RelationsSuite.Run,
    ["tagging"] = TaggingSuite.Run,
    ["senses"] = SensesSuite.Run,
    ["grouping"] = GroupingSuite.Run,
    ["terms"] = TermsSuite.Run,
    ["startup"] = StartupSuite.Run,
};

var data = new Argument<DirectoryInfo>("DATA") { Description = "The folder of evaluation sets." }.AcceptExistingOnly();
var fastAlign = new Option<FileInfo>("--fast-align")
{
    Description = "A built fast_align, to measure against in the same run.",
}.AcceptExistingOnly();
var documents = new Option<DirectoryInfo>("--documents")
{
    Description = "A folder with one text and its translation in several formats, to compare the readers on.",
}.AcceptExistingOnly();
var only = new Option<string[]>("--only")
{
    Description = "Run just these suites.",
    AllowMultipleArgumentsPerToken = true
}
    .AcceptOnlyFromAmong([.. suites.Keys]);

var command = new RootCommand("Prints the tables of docs/benchmarks.md.") { data, fastAlign, documents, only };
command.SetAction(parsed =>
{
    using var bench = new Bench(parsed.GetRequiredValue(data).FullName, parsed.GetValue(fastAlign)?.FullName)
    {
        Documents = parsed.GetValue(documents)?.FullName,
    };
    foreach (var name in parsed.GetValue(only) is { Length: > 0 } chosen ? chosen : [.. suites.Keys])
    {
        suites[name](bench);
    }
});
return command.Parse(args).Invoke();
