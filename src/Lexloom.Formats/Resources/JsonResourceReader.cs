using System.Text;
using System.Text.Json;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats.Resources;

/// <summary>
/// Reads messages from JSON: flat or nested, as i18next, Flutter's ARB and browser extensions write it.
/// </summary>
internal static class JsonResourceReader
{
    private static readonly JsonReaderOptions Lenient =
        new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = Limits.Depth };

    public static IEnumerable<Resource> Read(InputFile file)
    {
        var strings = Strings(file);

        // A message may be an object with its text under one of these names, beside notes for the translator.
        var wrapped = strings.Where(one => one.Path is [_, .., "message" or "defaultMessage" or "string"])
            .Select(one => Key(one.Path[..^1])).ToHashSet();

        // Some files put everything under the code of their language.
        var skip = strings.DistinctBy(one => one.Path.FirstOrDefault()).ToList() is [{ Path: [var top, _, ..] }]
            && LanguageCode.Recognize(top) is not null ? 1 : 0;
        return strings
            .Where(one => !one.Path.Any(name => name is ['@', ..] or "$schema"
                || (name.StartsWith('_') && name.EndsWith(".comment", StringComparison.Ordinal))))
            .Where(one => !Enumerable.Range(1, Math.Max(0, one.Path.Length - 1)).Any(length =>
                one.Path[length] is "description" or "placeholders" or "context" or "developer_comment"
                    && wrapped.Contains(Key(one.Path[..length]))))
            .Select(one => new Resource(Key(one.Path[skip..]), one.Text, one.Line));
    }

    public static InputException Explain(InputFile file, JsonException error) =>
        new(new(file.Name, (int)(error.LineNumber ?? -1) + 1),
            $"The JSON cannot be read: {error.Message.Split([" LineNumber:", " Path:"], 2, default)[0]}",
            "Check that the file is whole, and mend this line.", error);

    private static string Key(string[] path) => string.Join('.', path);

    /// <summary>Every string value, with the names and indices that lead to it.</summary>
    public static List<(string[] Path, string Text, int Line)> Strings(InputFile file)
    {
        var bytes = Encoding.UTF8.GetBytes(file.ReadText());
        var reader = new Utf8JsonReader(bytes, Lenient);
        var strings = new List<(string[], string, int)>();

        // The name or index at each level; an index is -1 in an object.
        var levels = new List<(string Name, int Index)>();
        var (line, counted) = (1, 0);
        try
        {
            while (reader.Read())
            {
                if (reader.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
                {
                    levels.RemoveAt(levels.Count - 1);
                    continue;
                }

                if (reader.TokenType == JsonTokenType.PropertyName)
                {
                    levels[^1] = (reader.GetString()!, -1);
                }
                else if (levels is [.., (_, >= 0 and var index)])
                {
                    levels[^1] = (TsvWriter.Cell(index), index + 1);
                }

                if (reader.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray)
                {
                    levels.Add(("", reader.TokenType == JsonTokenType.StartArray ? 0 : -1));
                }
                else if (reader.TokenType == JsonTokenType.String)
                {
                    line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
                    counted = (int)reader.TokenStartIndex;
                    strings.Add(([.. levels.Select(level => level.Name)], reader.GetString()!, line));
                }
            }
        }
        catch (JsonException error)
        {
            throw Explain(file, error);
        }
        catch (InvalidOperationException error)
        {
            throw new InputException(new(file.Name, line), "A \\u escape here is half of a character.",
                "Mend or remove it.", error);
        }

        return strings;
    }
}
