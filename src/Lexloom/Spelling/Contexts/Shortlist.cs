namespace Lexloom.Spelling.Contexts;

/// <summary>The drafts for one source word, each with its <see cref="Clues"/>.</summary>
internal sealed record Shortlist(string Source, string[] Targets, double[][] Rows)
{
    /// <summary>
    /// Searches for each word, on all threads, and keeps what <paramref name="use"/> makes of its list.
    /// </summary>
    public static T[] Map<T>(IReadOnlyList<string> keys, ContextModel model, TargetLexicon lexicon, Job job,
        string stage, Func<Shortlist, T> use)
    {
        var results = new T[keys.Count];
        var searches = new BeamSearch?[Math.Min(job.Threads, keys.Count)];
        var done = 0;
        job.For(keys.Count, (index, worker) =>
        {
            var source = keys[index];
            var drafts = (searches[worker] ??= new(model, lexicon)).Rewrite(Letters.Of(source));
            drafts.RemoveAll(draft => draft.Target is [' ', ..] or [.., ' ']);
            string[] targets = [.. drafts.Select(draft => Letters.Text(draft.Target))];
            results[index] = use(new(source, targets,
                [.. drafts.Zip(targets, (draft, target) => Clues.Of(source, draft, target, model.Known, lexicon))]));
            job.Report(stage, (double)Interlocked.Increment(ref done) / keys.Count);
        });
        return results;
    }
}
