using Lexloom.Storage;

namespace Lexloom.Languages.Models;

/// <summary>The readings of case-folded forms, likeliest first. Forms that inflect alike share one list.</summary>
internal sealed class Lexicon
{
    /// <summary>Longer strings are not words, and are left out.</summary>
    public const int LongestWord = 64;

    // A shorter end of a word matches some other word by chance.
    private const int ShortestHead = 4;

    private readonly WordAutomaton forms;
    private readonly Reading[] readings;
    private readonly int[] starts;

    private Lexicon(WordAutomaton forms, Reading[] readings, int[] starts) =>
        (this.forms, this.readings, this.starts) = (forms, readings, starts);

    public ReadOnlySpan<Reading> this[ReadOnlySpan<char> form] =>
        forms.Find(form) is >= 0 and var list ? readings.AsSpan(starts[list]..starts[list + 1]) : [];

    public static Lexicon Build(IEnumerable<(string Form, Reading[] Readings)> entries)
    {
        var (lists, numbers) = (new Dictionary<string, int>(), new Dictionary<string, int>());
        var (readings, starts) = (new List<Reading>(), new List<int> { 0 });
        foreach (var (form, own) in entries.Where(entry => entry.Form.Length <= LongestWord))
        {
            var key =
                string.Join('\t', own.Select(reading => $"{(char)reading.Tag}{(char)reading.Cut}{reading.Ending}"));
            if (lists.TryAdd(key, lists.Count))
            {
                readings.AddRange(own);
                starts.Add(readings.Count);
            }

            numbers.Add(form, lists[key]);
        }

        return new(WordAutomaton.Build(numbers), [.. readings], [.. starts]);
    }

    public static Lexicon Read(BinaryReader reader)
    {
        var forms = WordAutomaton.Read(reader);
        var starts = reader.ReadArray<int>();
        var readings = new Reading[starts[^1]];
        for (var i = 0; i < readings.Length; i++)
        {
            readings[i] = new((PartOfSpeech)reader.ReadByte(), reader.ReadByte(), reader.ReadString());
        }

        return new(forms, readings, starts);
    }

    public void Write(BinaryWriter writer)
    {
        forms.Write(writer);
        writer.WriteArray(starts);
        foreach (var reading in readings)
        {
            writer.Write((byte)reading.Tag);
            writer.Write((byte)reading.Cut);
            writer.Write(reading.Ending);
        }
    }

    /// <summary>The readings of the longest listed word that a compound ends with: "Datei" in "Quelldatei".</summary>
    public ReadOnlySpan<Reading> OfHead(ReadOnlySpan<char> form)
    {
        for (var start = Math.Max(2, form.Length - LongestWord); start <= form.Length - ShortestHead; start++)
        {
            if (this[form[start..]] is { IsEmpty: false } found and not [{ Tag: PartOfSpeech.ProperNoun }])
            {
                return found;
            }
        }

        return [];
    }
}
