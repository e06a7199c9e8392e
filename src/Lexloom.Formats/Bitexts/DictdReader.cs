using System.Text;
using System.Text.RegularExpressions;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>Reads a FreeDict dictionary as dictd keeps it: NAME.index, beside NAME.dict.dz or NAME.dict.</summary>
/// <remarks>
/// An entry is laid out for reading: its headword, then a line of translations or a numbered one for each sense.
/// Other lines are definitions, notes and examples.
/// </remarks>
internal static partial class DictdReader
{
    private const string Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    public static bool Recognizes(InputFile file) => file.Extension is ".index" or ".dz"
        ? DictdName().IsMatch(file.PlainName)
        : file.Extension == ".dict" && File.Exists(Path.ChangeExtension(file.PlainName, ".index"));

    public static UnitSource Open(InputFile file)
    {
        var stem = DictdName().Replace(file.PlainName, "");
        var codes = LanguagePair().Match(stem).Groups;
        string?[] languages = [LanguageCode.Parse(codes["from"].Value), LanguageCode.Parse(codes["to"].Value)];
        return new(file, "FreeDict", Read(file, stem, languages)) { Languages = languages };
    }

    private static IEnumerable<Unit> Read(InputFile file, string stem, string?[] languages)
    {
        var index = file.Extension == ".index" ? file : Beside(file, $"{stem}.index");
        var bytes = (file == index ? Beside(file, $"{stem}.dict.dz", $"{stem}.dict") : file).ReadAllBytes();
        var seen = new HashSet<long>();
        foreach (var (text, number) in index.ReadLines().Where(line => !string.IsNullOrWhiteSpace(line.Text)))
        {
            var place = new Place(index.Name, number);
            if (text.Split('\t') is not [var key, var from, var size, ..]
                || (Number(from), Number(size)) is not ( >= 0 and var start, >= 0 and var length)
                || start + length > bytes.Length)
            {
                throw new InputException(place, "This line does not point to an entry of the dictionary.",
                    "Install the dictionary again: its .index and .dict.dz files must be whole and of one release.");
            }

            // Several keys may lead to one entry.
            if (seen.Add(start) && !key.Replace("-", "").StartsWith("00database", StringComparison.Ordinal))
            {
                foreach (var (source, target) in Pairs(Encoding.UTF8.GetString(bytes, (int)start, (int)length)))
                {
                    yield return new(place, new(languages[0], source), new(languages[1], target));
                }
            }
        }
    }

    private static InputFile Beside(InputFile file, params string[] paths) => Array.Find(paths, File.Exists) is { } path
        ? InputFiles.One(path, file.Settings)
        : throw new InputException(new(file.Name), $"The other half of the dictionary, {paths[0]}, is missing.",
            "Put the two files in one folder.");

    /// <summary>A number in dictd's base 64; −1 if it is none.</summary>
    private static long Number(string text) =>
        text.Trim() is { Length: > 0 and < 8 } digits && digits.All(Digits.Contains)
            ? digits.Aggregate(0L, (sum, digit) => (64 * sum) + Digits.IndexOf(digit))
            : -1;

    private static IEnumerable<(string Source, string Target)> Pairs(string entry)
    {
        var lines = entry.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return from source in lines.Take(1).SelectMany(line => Words(line, Headwords()))
               from line in lines.Skip(1).Where((line, index) =>
                   SenseNumber().Match(line) is { Success: true, Index: 0 }
                   || (index == 0 && !Aside().IsMatch(line)))
               where !line.Contains("(:", StringComparison.Ordinal) // An idiom, and not a translation.
               from target in Words(line, Translations())
               select (source, target);
    }

    private static IEnumerable<string> Words(string line, Regex separator) => separator
        .Split(SenseNumber().Replace(Label().Replace(Pronunciation().Replace(line, " "), " ").Trim(), ""))
        .Select(part => string.Join(' ', part.Split(' ', StringSplitOptions.RemoveEmptyEntries)))
        .Where(part => part.Any(char.IsLetter));

    [GeneratedRegex(@"\.(index|dict|dict\.dz)$", RegexOptions.IgnoreCase)]
    private static partial Regex DictdName();

    [GeneratedRegex(@"(^|[-_/\\])(?<from>[a-z]{3})-(?<to>[a-z]{3})$")]
    private static partial Regex LanguagePair();

    [GeneratedRegex(@"(?<=\s)/+[^/\s][^/]*/+(?=[\s,)]|$)")]
    private static partial Regex Pronunciation();

    [GeneratedRegex(@"<[^<>]*>|\[[^\[\]]*\]|\([^()]*\)|\{[^{}]*\}")]
    private static partial Regex Label();

    // A sense with several definitions also ends in the number of the second.
    [GeneratedRegex(@"^(\s*(\d+|[IVX]+)\.(\s|$))+|(?<=\S) \d+\.$")]
    private static partial Regex SenseNumber();

    [GeneratedRegex(@"^\s+(""|(see|Note|Synonyms?|Antonyms?):)")]
    private static partial Regex Aside();

    // The comma after a pronunciation parts two headwords. Any other belongs to a saying.
    [GeneratedRegex(@"\s,\s")]
    private static partial Regex Headwords();

    [GeneratedRegex(@"[,;]\s")]
    private static partial Regex Translations();
}
