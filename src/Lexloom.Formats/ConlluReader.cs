using System.Globalization;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Formats;

/// <summary>Reads CoNLL-U, the format of Universal Dependencies. Empty nodes are passed over.</summary>
internal sealed class ConlluReader
{
    private const int Columns = 10;

    private readonly InputFile file;
    private readonly bool needsTags;
    private readonly List<AnnotatedSentence> sentences = [];
    private readonly List<AnnotatedWord> words = [];
    private readonly List<(Contraction Token, bool SpaceAfter, int Line)> contractions = [];
    private readonly List<string> comments = [];

    private ConlluReader(InputFile file, bool needsTags) => (this.file, this.needsTags) = (file, needsTags);

    /// <summary>Whether the file is named as CoNLL-U, or its first line that is no comment is a first word.</summary>
    public static bool Recognizes(InputFile file)
    {
        if (file.Extension is ".conllu" or ".conll")
        {
            return true;
        }

        var first = file.HeadText().Split('\n', '\r').FirstOrDefault(line => line.Trim() is [not '#', ..]);
        return first is ['1', '\t' or '-', ..] && first.TrimEnd().AsSpan().Count('\t') == Columns - 1;
    }

    /// <param name="needsTags">Whether a word with no part of speech is an error, as it is in training.</param>
    public static List<AnnotatedSentence> Read(InputFile file, bool needsTags = false)
    {
        var reader = new ConlluReader(file, needsTags);
        foreach (var (text, number) in file.ReadLines())
        {
            reader.ReadLine(text.Trim(), number);
        }

        reader.EndSentence();
        return reader.sentences.Count > 0
            ? reader.sentences
            : throw new InputException(new(file.Name), "The file has no sentences.",
                "Give CoNLL-U, with a word on each line.");
    }

    /// <summary>The part of speech in a UPOS column.</summary>
    public static PartOfSpeech ParseTag(string name, Place place) => UniversalTags.Parse(name.Trim().ToUpperInvariant())
        ?? throw new InputException(place, $"'{name}' is not a universal part of speech.",
            "Use the UPOS tags of Universal Dependencies, such as NOUN, VERB and ADJ.");

    private static int? Number(ReadOnlySpan<char> text) =>
        int.TryParse(text, NumberStyles.AllowTrailingWhite, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private void ReadLine(string text, int line)
    {
        if (text.Length == 0)
        {
            EndSentence();
            return;
        }

        if (text[0] == '#')
        {
            comments.Add(text);
            return;
        }

        var cells = text.Split('\t', StringSplitOptions.TrimEntries);
        if (cells.Length != Columns || cells[1].Length == 0)
        {
            throw new InputException(new(file.Name, line),
                cells.Length == Columns ? "The word is empty."
                    : $"Expected {Columns} columns but found {cells.Length}.",
                "In CoNLL-U, put one tab between columns and _ in each empty one.");
        }

        if (!cells[0].Contains('.'))
        {
            ReadToken(cells, new(file.Name, line));
        }
    }

    private void ReadToken(string[] cells, Place place)
    {
        var range = cells[0].Split('-', 2);
        if (Number(range[0]) != words.Count + 1 || !(Number(range[^1]) > words.Count))
        {
            throw new InputException(place, $"Expected word {words.Count + 1} but found '{cells[0]}'.",
                "Number the words of each sentence from 1, and put an empty line between sentences.");
        }

        var spaceAfter = !cells[9].Contains("SpaceAfter=No", StringComparison.Ordinal);
        if (range.Length == 2)
        {
            contractions.Add(
                (new(cells[1], words.Count, Number(range[1])!.Value - words.Count), spaceAfter, place.Line));
            return;
        }

        var tag = ParseTag(cells[3], place);
        if (needsTags && tag == PartOfSpeech.Unknown)
        {
            throw new InputException(place, $"'{cells[1]}' has no part of speech.",
                "Give every word its UPOS tag in column 4.");
        }

        words.Add(new(cells[1], cells[2] is "_" or "" ? null : cells[2], tag)
        {
            Head = (Number(cells[6]) ?? 0) - 1,
            Relation = cells[7] is "_" or "" ? null : string.Intern(cells[7]),
            SpaceAfter = spaceAfter,
            Columns = cells,
        });
    }

    private void EndSentence()
    {
        var free = 0;
        foreach (var ((form, start, length), spaceAfter, line) in contractions)
        {
            if (start < free || start + length > words.Count)
            {
                throw new InputException(new(file.Name, line),
                    $"The words of '{form}' are missing or belong to another token.",
                    "Follow a range such as 3-4 with a line for each of its words.");
            }

            free = start + length;
            for (var index = start; index < free; index++)
            {
                words[index] = words[index] with { SpaceAfter = index == free - 1 && spaceAfter };
            }
        }

        if (words.Count > 0)
        {
            sentences.Add(new([.. words.Select(word => word.Head < words.Count ? word : word with { Head = -1 })])
            {
                Contractions = [.. contractions.Select(contraction => contraction.Token)],
                Comments = [.. comments],
            });
            words.Clear();
            contractions.Clear();
            comments.Clear();
        }
    }
}
