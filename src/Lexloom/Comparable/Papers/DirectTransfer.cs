using Lexloom.Comparable.Contexts;
using Lexloom.Comparable.Texts;

namespace Lexloom.Comparable.Papers;

/// <summary>The standard approach, as Hazem and Morin give it: a vector's entries are translated one by one.</summary>
internal static class DirectTransfer
{
    /// <summary>A unit's vector in the target's columns. Entries with no translation are dropped.</summary>
    public static Dictionary<int, float> Carry(ContextTable table, int unit, SeedDictionary dictionary, Side target)
    {
        var vector = new Dictionary<int, float>();
        for (var cell = table.Cells.RowStarts[unit]; cell < table.Cells.RowStarts[unit + 1]; cell++)
        {
            var (word, kind) = Math.DivRem(table.Cells.Columns[cell], table.Kinds);
            var translations = dictionary.Translations[word].Where(one => one < target.WordCount).ToList();
            var total = translations.Sum(one => target.Units[one].Count);
            foreach (var translation in translations)
            {
                var column = (translation * table.Kinds) + kind;
                vector[column] = vector.GetValueOrDefault(column)
                    + Share(table.Cells.Values[cell], target.Units[translation].Count, total);
            }
        }

        return vector;
    }

    /// <summary>Splits a weight among translations in proportion to their frequencies.</summary>
    public static float Share(float weight, int frequency, int totalFrequency) => weight * frequency / totalFrequency;
}
