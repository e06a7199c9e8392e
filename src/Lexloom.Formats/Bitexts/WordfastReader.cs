using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads a Wordfast translation memory: tab-separated, with languages and texts in columns 4 to 7.</summary>
internal static partial class WordfastReader
{
    public static bool Recognizes(InputFile file) => Header().IsMatch(file.HeadText());

    public static IEnumerable<Unit> Read(InputFile file)
    {
        var languages = new LanguageCache();
        foreach (var (text, number) in file.ReadLines().Where(line => line.Text.Trim() is not ("" or ['%', ..])))
        {
            var place = new Place(file.Name, number);
            yield return text.Split('\t') is [var date, _, _, var from, var source, var to, var target, ..]
                ? new(place, new(languages[from], Clean(source)), new(languages[to], Clean(target)))
                {
                    Fault = date.StartsWith("xx", StringComparison.Ordinal) ? "being marked for deletion" : null,
                }
                : new(place) { Fault = "having too few columns" };
        }
    }

    // &'92; is a byte of Windows-1252, and &tA; stands for a formatting tag.
    private static string Clean(string text) => Escape().Replace(text, match => match.Groups["hex"].Success
        ? TextEncodings.CodePage(1252).GetString(Convert.FromHexString(match.Groups["hex"].Value))
        : "");

    [GeneratedRegex(@"\A%[^\t\n]*(\t%[^\t\n]*){3,}\t%Wordfast", RegexOptions.IgnoreCase)]
    private static partial Regex Header();

    [GeneratedRegex("&'(?<hex>[0-9A-Fa-f]{2});|&t[^;&\\s]{1,2};")]
    private static partial Regex Escape();
}
