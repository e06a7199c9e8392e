using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using Lexloom.Corpora;

namespace Lexloom.Review.Projects;

/// <summary>The segment pairs of a project, each kept once, and the search in them.</summary>
internal sealed class Concordance(Database database)
{
    public const int MostCounted = 1000;

    private const int PairsInPage = 25;

    // Between batches the file is free, so a decision made during an extraction need not wait for all of it.
    private const int PairsInBatch = 10_000;

    public void Add(IEnumerable<Bitext> bitexts, Job job)
    {
        var (total, done) = (bitexts.Sum(bitext => bitext.Pairs.Count), 0.0);
        foreach (var bitext in bitexts)
        {
            foreach (var batch in bitext.Pairs.Chunk(PairsInBatch))
            {
                var indexed = new IndexedPair[batch.Length];
                job.For(batch.Length, index => indexed[index] = IndexedPair.Of(batch[index], bitext.TargetLanguage));
                database.Write(() => Insert(indexed, bitext.TargetLanguage));
                job.Report("Indexing the text", (done += batch.Length) / total);
            }
        }
    }

    /// <summary>The pairs that have one phrase in the source and another in the target. Either may be empty.</summary>
    /// <param name="expected">Further phrases to mark in the target, such as the known translations.</param>
    /// <param name="after">The id of the last pair of the page before.</param>
    public ConcordancePage Search(string source, string target, IReadOnlyList<string> expected, long after = 0)
    {
        var query = string.Join(" AND ", new[] { Clause("source", source), Clause("target", target) }.OfType<string>());
        return query.Length == 0 ? new(0, false, false, []) : database.Read(() =>
        {
            var ids = database.Rows(
                "SELECT rowid FROM segment_words WHERE segment_words MATCH ?1 AND rowid > ?2 ORDER BY rowid LIMIT ?3",
                row => row.GetInt64(0), query, after, MostCounted + 1);
            IReadOnlyList<string> inTarget = string.IsNullOrWhiteSpace(target) ? expected : [target];
            return new ConcordancePage(Math.Min(ids.Count, MostCounted), ids.Count > MostCounted,
                ids.Count > PairsInPage, [.. ids.Take(PairsInPage).SelectMany(id => Load(id, [source], inTarget))]);
        });

        static string? Clause(string column, string text) =>
            SearchWords.ToQuery(text) is { } phrase ? $"{column} : {phrase}" : null;
    }

    private List<ConcordancePair> Load(long id, IReadOnlyList<string> inSource, IReadOnlyList<string> inTarget) =>
        database.Rows(
            "SELECT language, source, target, path, line FROM segments JOIN files ON files.id = file "
            + "WHERE segments.id = ?1",
            row => new ConcordancePair(id, row.GetString(0), MarkedText.Of(row.GetString(1), inSource),
                MarkedText.Of(row.GetString(2), inTarget), new(row.GetString(3), row.GetInt32(4))),
            id);

    private void Insert(IndexedPair[] batch, string language)
    {
        var files = batch.Select(one => one.Pair.Place.Path ?? "").Distinct().ToDictionary(path => path, path =>
            database.Number("INSERT INTO files VALUES (NULL, ?1) ON CONFLICT DO UPDATE SET path = ?1 RETURNING id",
                path));
        var last = database.Number("SELECT max(id) FROM segments");
        foreach (var (pair, hash, sourceWords, targetWords) in batch)
        {
            if (database.Execute("INSERT OR IGNORE INTO segments VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)", last + 1, hash,
                language, pair.Source, pair.Target, files[pair.Place.Path ?? ""], pair.Place.Line) > 0)
            {
                database.Execute("INSERT INTO segment_words (rowid, source, target) VALUES (?1, ?2, ?3)",
                    ++last, sourceWords, targetWords);
            }
        }
    }

    private sealed record IndexedPair(SegmentPair Pair, long Hash, string SourceWords, string TargetWords)
    {
        public static IndexedPair Of(SegmentPair pair, string language) => new(pair,
            BinaryPrimitives.ReadInt64LittleEndian(
                SHA256.HashData(Encoding.UTF8.GetBytes($"{language}\0{pair.Source}\0{pair.Target}"))),
            SearchWords.ToIndex(pair.Source), SearchWords.ToIndex(pair.Target));
    }
}

/// <param name="Count">How many pairs match from this page on, up to <see cref="Concordance.MostCounted"/>.</param>
internal sealed record ConcordancePage(int Count, bool IsCountCut, bool HasMore, IReadOnlyList<ConcordancePair> Pairs);

internal sealed record ConcordancePair(long Id, string Language, MarkedText Source, MarkedText Target, Place Place);

internal sealed record MarkedText(string Text, IReadOnlyList<Range> Marks)
{
    public static MarkedText Of(string text, IEnumerable<string> phrases) => new(text, SearchWords.Find(text, phrases));
}
