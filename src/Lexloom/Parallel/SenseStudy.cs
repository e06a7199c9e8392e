using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Senses;

namespace Lexloom.Parallel;

/// <summary>Finds the senses of words and terms, among their minor translations too.</summary>
internal static class SenseStudy
{
    /// <param name="asked">Null for those that have several senses, the most ambiguous first.</param>
    public static Extraction Run(IReadOnlyList<Bitext> bitexts, IReadOnlyList<string>? asked, SenseSettings settings,
        Job job)
    {
        var options = new ExtractionOptions { Terms = asked };
        var memories = new Memories(bitexts, job);
        var finder = new EntryFinder(options)
        {
            Least = Standing.Minor,
            Grouping = settings,
            DescribesOnlySense = asked is not null,
        };
        var (entries, accounts) = finder.Find(GlossaryExtractor.Words(memories.Source, options, job), memories, job);
        Entry[] listed = asked is null
            ? [.. entries.Where(entry => entry.Senses.Count > 1).OrderByDescending(UsesInLesserSenses)]
            : entries;
        return new(new(memories.SourceLanguage, listed), accounts, memories.Bitexts);
    }

    private static double UsesInLesserSenses(Entry entry) =>
        entry.Frequency * (1 - entry.Senses.Max(sense => sense.Share ?? 1));
}
