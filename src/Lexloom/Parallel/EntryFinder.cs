using Lexloom.Glossaries;
using Lexloom.Senses;

namespace Lexloom.Parallel;

/// <summary>Translates terms into each language of a memory, and groups the translations into senses.</summary>
internal sealed record EntryFinder(ExtractionOptions Options)
{
    /// <summary>The standing that a translation needs to be listed.</summary>
    public Standing Least { get; init; } = Standing.InUse;

    /// <summary>Null for a glossary's senses, which never overlap.</summary>
    public SenseSettings? Grouping { get; init; }

    /// <summary>Whether even a term's only sense gets its share and context words.</summary>
    public bool DescribesOnlySense { get; init; }

    /// <returns>An entry for each term, and an account for each bitext.</returns>
    public (Entry[] Entries, List<MemoryAccount> Accounts) Find(List<SourceTerm> terms, Memories memories, Job job)
    {
        var source = new Contexts(memories.Source);
        var (accounts, languages) = (new List<MemoryAccount>(), new List<List<LanguageSense>[]>());
        for (var bitext = 0; bitext < memories.Bitexts.Count; bitext++)
        {
            var memory = memories.Align(bitext, Options, job);
            accounts.Add(memories.AccountOf(bitext, memory));
            var target = new Contexts(memory.Target);
            languages.Add(GlossaryExtractor.Translate(terms, memory, Options, Least, job,
                offers => LanguageSense.Of(offers, source, target, Grouping)));
        }

        var entries = new Entry[terms.Count];
        job.For(terms.Count, term =>
        {
            var senses = TermSenses.Of(languages.Select(language => language[term]), source, Options.OnlyInconsistent,
                DescribesOnlySense);
            entries[term] = new(terms[term].Term, senses) { Frequency = terms[term].Frequency };
        });
        return (entries, accounts);
    }
}
