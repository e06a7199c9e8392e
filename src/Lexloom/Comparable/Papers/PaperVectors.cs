using Lexloom.Comparable.Contexts;
using Lexloom.Comparable.Texts;
using Lexloom.Languages;
using Lexloom.Statistics;

namespace Lexloom.Comparable.Papers;

/// <summary>One side's context vectors as in the papers: counted, re-estimated, weighted and cut.</summary>
/// <param name="general">General text of the same language, for the prediction models.</param>
/// <param name="adjectivesChangeSides">Whether they do between the two languages, so that sides are merged.</param>
internal sealed class PaperVectors(Side side, Side? general, bool adjectivesChangeSides)
{
    // Longer than any three sentences.
    private const int WholeSentences = 500;

    // Settings that follow each other mostly share their counts.
    private readonly Dictionary<(ContextKind, int Window), ContextTable> counted = [];
    private readonly Dictionary<(ContextKind, int Window), CountPredictor> predictors = [];

    public ContextTable Of(PaperSetting setting)
    {
        var key = (setting.Context, setting.Window);
        var counts = counted.GetValueOrDefault(key)
            ?? (counted[key] = Count(new(side, splitsCompounds: false), setting));
        if (setting.NeedsGeneralText)
        {
            var predictor = predictors.GetValueOrDefault(key) ?? (predictors[key] = Learn(general!, setting));
            counts = counts.Map((_, _, count) => predictor.Predict(setting.Smoothing, count));
        }
        else
        {
            counts = Smoother.Apply(counts, setting.Smoothing, setting.Delta);
        }

        var weights = Weigh(counts, setting.Association);
        return setting.VectorSize > 0 ? Cut(weights, setting.VectorSize) : weights;
    }

    public static ContextTable Weigh(ContextTable counts, AssociationMeasure measure)
    {
        var (rows, columns) = (counts.RowSums(), counts.ColumnSums());
        var total = columns.Sum();
        Func<Contingency, double> weigh = measure switch
        {
            AssociationMeasure.Mi => Association.MutualInformation,
            AssociationMeasure.Llr => Association.LogLikelihood,
            _ => Association.OddsRatio,
        };
        return counts.Map((row, column, count) =>
            columns[column] > 0 ? weigh(Contingency.FromMargins(count, rows[row], columns[column], total)) : 0);
    }

    private static ContextTable Cut(ContextTable weights, int size)
    {
        var rows = new SparseRows(weights.Width);
        for (var row = 0; row < weights.Cells.RowCount; row++)
        {
            foreach (var cell in TopK.Of(weights.Cells.ValuesOf(row), size))
            {
                rows.Add(weights.Cells.ColumnsOf(row)[cell], weights.Cells.ValuesOf(row)[cell]);
            }

            rows.EndRow();
        }

        return weights with { Cells = rows.ToMatrix() };
    }

    /// <summary>One table with the kinds of context of both.</summary>
    private static ContextTable Join(ContextTable first, ContextTable second)
    {
        var kinds = first.Kinds + second.Kinds;
        var rows = new SparseRows(first.WordCount * kinds);
        for (var row = 0; row < first.Cells.RowCount; row++)
        {
            Copy(first, row, 0);
            Copy(second, row, first.Kinds);
            rows.EndRow();
        }

        return new(rows.ToMatrix(), first.WordCount, kinds);

        void Copy(ContextTable table, int row, int firstKind)
        {
            for (var cell = table.Cells.RowStarts[row]; cell < table.Cells.RowStarts[row + 1]; cell++)
            {
                var (word, kind) = Math.DivRem(table.Cells.Columns[cell], table.Kinds);
                rows.Add((word * kinds) + firstKind + kind, table.Cells.Values[cell]);
            }
        }
    }

    private CountPredictor Learn(Side text, PaperSetting setting)
    {
        var whole = new ContextCounter(text, splitsCompounds: false);
        var start = new ContextCounter(text, splitsCompounds: false)
        {
            Segments = text.Corpus.Folded.SegmentCount / CountPredictor.Parts,
        };
        return new(Count(start, setting), Count(whole, setting));
    }

    private ContextTable Count(ContextCounter counter, PaperSetting setting) => setting.Context switch
    {
        ContextKind.Window => counter.Window([.. Enumerable.Repeat(1f, setting.Window / 2)], 0),
        ContextKind.Sentence => counter.Window([.. Enumerable.Repeat(1f, WholeSentences)], 1),
        ContextKind.Syntax => counter.Syntax([.. Enum.GetValues<Relation>().Select(relation =>
            (int)(adjectivesChangeSides && relation == Relation.RightAdjective ? Relation.LeftAdjective : relation))]),
        _ => Join(Count(counter, setting with { Context = ContextKind.Window }),
            Count(counter, setting with { Context = ContextKind.Syntax })),
    };
}
