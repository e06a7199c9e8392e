using System.Runtime.InteropServices;
using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats.Resources;

/// <summary>The translated messages that ship in a .NET SDK, as its satellite assemblies.</summary>
/// <param name="Folder">Such as <c>/usr/share/dotnet/sdk/10.0.100</c>.</param>
internal sealed record SdkMessages(string Folder)
{
    private const string Satellites = "*.resources.dll";

    /// <summary>The codes of the translations, in order; empty for an SDK that was built without them.</summary>
    public List<string> Languages =>
    [
        .. new DirectoryInfo(Folder).EnumerateDirectories()
            .Where(folder => LanguageCode.Recognize(folder.Name) is not null && folder.EnumerateFiles(Satellites).Any())
            .Select(folder => folder.Name).Order(StringComparer.Ordinal),
    ];

    /// <summary>
    /// The newest SDK beside the running runtime, or else that of <c>DOTNET_ROOT</c> or the path; null if none.
    /// </summary>
    public static SdkMessages? Find()
    {
        var programs = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => new FileInfo(Path.Join(folder, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet")))
            .Where(program => program.Exists)
            .Select(program =>
                Path.GetDirectoryName((program.ResolveLinkTarget(returnFinalTarget: true) ?? program).FullName));
        string?[] roots =
            [Path.Join(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."),
                Environment.GetEnvironmentVariable("DOTNET_ROOT")];
        return roots.Concat(programs).Where(root => !string.IsNullOrEmpty(root))
            .Select(root => new DirectoryInfo(Path.Join(root, "sdk"))).Where(sdks => sdks.Exists)
            .SelectMany(sdks => sdks.EnumerateDirectories()
                .Where(sdk => VersionOf(sdk) is not null && File.Exists(Path.Join(sdk.FullName, "dotnet.dll")))
                .OrderByDescending(VersionOf))
            .Select(sdk => new SdkMessages(sdk.FullName)).FirstOrDefault();

        static Version? VersionOf(DirectoryInfo sdk) => Version.TryParse(sdk.Name.Split('-')[0], out var version)
            ? version
            : null;
    }

    /// <summary>Joins the English messages by key with those of some languages.</summary>
    public PairReader Open(IReadOnlyList<string> targets, InputSettings settings)
    {
        var options = new ReadOptions { SourceLanguage = "en", TargetLanguages = targets };
        var files = InputFiles.Expand([Folder], settings).FindAll(file => file.Extension == ".dll");
        var resources = files.ConvertAll(file => new ResourceFile(file, BitextFormats.Keyed(file)!));

        // The thousands of other files in an SDK are of no interest to the summary.
        var sources = ResourceJoiner.Join(resources, options.SourceLanguage, new()).FindAll(source =>
            source.Languages is [_, { } language]
                && options.TargetLanguages.Any(target => LanguageCode.Matches(language, target)));
        return new(Folder, sources, options, new());
    }
}
