using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel.Large;

/// <summary>A term that is looked for in every block: one that was asked for, or one that samples suggest.</summary>
/// <param name="Key">The same for a term that two samples show in different forms.</param>
/// <param name="SampleFrequency">The frequency that its variants' counts are part of; null if it was asked for.</param>
internal sealed record SoughtTerm(Term Term, string Key, double Termhood, int? SampleFrequency)
{
    public static SoughtTerm Asked(string text) => new(new(text), text, Termhood: 1, SampleFrequency: null);

    public static SoughtTerm Found(SourceTerm term, TaggedCorpus sample)
    {
        var lemmas = sample.Analyze(term.Term.Text).Where(word => word.Kind != TokenKind.Punctuation)
            .Select(word => word.Lemma < 0 ? Folding.Case(word.Form) : sample.Lemmas.Vocabulary[word.Lemma]);
        return new(term.Term, string.Concat(lemmas).Replace("-", "", StringComparison.Ordinal), term.Termhood,
            term.Frequency);
    }

    /// <summary>The best terms by their mean termhood, each as the sample with most of its uses shows it.</summary>
    public static List<SoughtTerm> Merge(IEnumerable<List<SoughtTerm>> samples, int most)
    {
        var (merged, count) = (new Dictionary<string, SoughtTerm>(), 0);
        foreach (var sample in samples)
        {
            count++;
            foreach (var term in sample.DistinctBy(term => term.Key))
            {
                var earlier = merged.GetValueOrDefault(term.Key);
                merged[term.Key] = (earlier?.SampleFrequency >= term.SampleFrequency ? earlier : term) with
                {
                    Termhood = term.Termhood + (earlier?.Termhood ?? 0),
                };
            }
        }

        return [.. merged.Values.OrderByDescending(term => term.Termhood)
            .DistinctBy(term => term.Term.Text, StringComparer.OrdinalIgnoreCase).Take(most)
            .Select(term => term with { Termhood = term.Termhood / count })];
    }

    /// <summary>The uses of each term, in corpus order.</summary>
    public static List<Phrase>[] Locate(IReadOnlyList<SoughtTerm> terms, TaggedCorpus corpus, Job job)
    {
        var forms = terms.SelectMany((term, index) => term.Spellings().Select(text => (Term: index, Text: text)))
            .ToList();
        List<Phrase>[] uses = [.. terms.Select(_ => new List<Phrase>())];
        foreach (var (form, phrase, _) in TermLocator.Find(corpus, forms.ConvertAll(form => form.Text), job))
        {
            var (term, own) = (terms[forms[form].Term], uses[forms[form].Term]);
            if ((own is [] || own[^1] != phrase)
                && (term.SampleFrequency is null || SourceTerm.IsUsedAs(term.Term.PartOfSpeech, phrase, corpus)))
            {
                own.Add(phrase);
            }
        }

        return uses;
    }

    /// <summary>The term as the ranker takes it, in a corpus that holds some or all of its uses.</summary>
    /// <param name="frequency">In the whole text.</param>
    /// <param name="weightOf">How many segments of the whole text each of the corpus stands for.</param>
    public SourceTerm In(TaggedCorpus corpus, List<Phrase> uses, int frequency, Func<int, double> weightOf)
    {
        var term = SampleFrequency is null ? SourceTerms.Asked(Term.Text, corpus, uses) : Term;

        // The frequency is known exactly, so it corrects the luck of the draw.
        var correction = frequency / Math.Max(uses.Sum(use => weightOf(use.Segment)), 1);
        return new(term.Scaled((double)frequency / Math.Max(SampleFrequency ?? uses.Count, 1)), frequency, [.. uses],
            Termhood)
        {
            StandsFor = segment => correction * weightOf(segment),
        };
    }

    // The variants that are translated as the term is. The locator finds other inflections and capitals by itself.
    private IEnumerable<string> Spellings() => Term.Variants
        .Where(variant => variant.Kind
            is VariantKind.Spelling or VariantKind.FunctionWord or VariantKind.Permutation or VariantKind.Derivation)
        .Select(variant => variant.Text).Prepend(Term.Text);
}
