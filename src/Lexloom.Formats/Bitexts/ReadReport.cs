using System.Runtime.InteropServices;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>Keeps count of what was read and left out, for the summary that closes a run.</summary>
internal sealed class ReadReport
{
    public const string OtherKind = "of other kinds";
    public const string NoSource = "with no version in the source language";

    private readonly OrderedDictionary<string, List<InputFile>> passedOver = [];
    private readonly Dictionary<string, long> leftOut = [];

    /// <summary>Every language that some unit has.</summary>
    public HashSet<string> Languages { get; } = [];

    /// <summary>Whole sentences on what was assumed, such as how documents were paired.</summary>
    public List<string> Notes { get; } = [];

    public long Units { get; set; }

    public long Unconfirmed { get; set; }

    /// <summary>Whether any unit was left out for lacking a language.</summary>
    public bool LacksLanguage { get; private set; }

    /// <param name="reason">To follow "left out for".</param>
    public void LeaveOut(string reason) => CollectionsMarshal.GetValueRefOrAddDefault(leftOut, reason, out _)++;

    public void Lack(string reason)
    {
        LacksLanguage = true;
        LeaveOut(reason);
    }

    /// <param name="reason">To follow "3 files".</param>
    public void PassOver(InputFile file, string reason)
    {
        passedOver.TryAdd(reason, []);
        passedOver[reason].Add(file);
    }

    /// <summary>
    /// A fault in a file that the user named is an error. One file in a folder must not stop the rest.
    /// </summary>
    public bool Attempt(InputFile file, Action read)
    {
        try
        {
            read();
            return true;
        }
        catch (InputException error) when (file.WasFound)
        {
            file.Settings.Warn(error.Message);
            PassOver(file, "that could not be read to the end");
            return false;
        }
    }

    public string LanguagesFound() => Languages.Count == 0
        ? ""
        : $"Languages found: {string.Join(", ", Languages.Order(StringComparer.Ordinal))}.";

    public IEnumerable<string> LeftOut() => leftOut
        .OrderByDescending(reason => reason.Value).ThenBy(reason => reason.Key, StringComparer.Ordinal)
        .Select(reason => FormattableString.Invariant($"{reason.Value:N0} of {Wording.Count(Units, "unit")} ")
            + $"{(reason.Value == 1 ? "was" : "were")} left out for {reason.Key}.");

    public IEnumerable<string> PassedOver() => passedOver.Select(group =>
    {
        var names = group.Key == OtherKind && group.Value.Count > 5
            ? group.Value.CountBy(file => file.Extension is "" ? "with no extension" : file.Extension)
                .OrderByDescending(kind => kind.Value)
                .Select(kind => FormattableString.Invariant($"{kind.Value:N0} {kind.Key}"))
            : group.Value.Select(file => file.Name);

        // Paths in a repository are long, and a summary should stay a few lines.
        var most = Math.Clamp(120 / names.Take(6).Max(name => name.Length + 2), 1, 6);
        return $"Passed over {Wording.Count(group.Value.Count, "file")} {group.Key}: {Wording.List(names, most)}.";
    });

    /// <summary>"French (fr)".</summary>
    public static string Describe(string code) => LanguageCode.NameOf(code) is var name && name == code
        ? code
        : $"{name} ({code})";
}
