using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Checking;

/// <summary>Holds the pairs of one target language to the glossary.</summary>
internal sealed class LanguageCheck
{
    private const string Stage = "Checking";

    private readonly SourceText source;
    private readonly int[] sourceOfPair;
    private readonly Bitext bitext;
    private readonly TargetText target;
    private readonly TranslationSearch search;
    private readonly Phrasings phrasings;
    private readonly EntryScope scope;
    private readonly FormEvidence evidence;
    private readonly Claims claims;
    private readonly LongerWords longerWords;
    private readonly IReadOnlySet<string> languages;
    private readonly Rule?[] rules;

    /// <param name="sourceOfPair">The segment of <paramref name="source"/> that each pair translates.</param>
    /// <param name="languages">The codes under which the glossary lists the target language.</param>
    public LanguageCheck(SourceText source, int[] sourceOfPair, Bitext bitext, IReadOnlySet<string> languages)
    {
        (this.source, this.sourceOfPair, this.bitext, this.languages) = (source, sourceOfPair, bitext, languages);
        target = new([.. bitext.Pairs.Select(pair => Markup.Blank(pair.Target))], bitext.TargetLanguage);
        (search, phrasings, scope) = (new(target), new(target), new(source, target));
        (evidence, claims) = (new(source.Tagged), new(source.Tagged, sourceOfPair, target.Corpus));
        longerWords = new(source, target, claims, languages);
        rules = new Rule?[source.Headwords.Count];
    }

    /// <summary>How many times a term that has a rule was met, once <see cref="Run"/> is done.</summary>
    public int Checked => scope.UseCount;

    public List<Finding> Run(Job job)
    {
        var lapses = new List<Lapse>();
        for (var pair = 0; pair < sourceOfPair.Length; pair++)
        {
            if (pair % 1024 == 0)
            {
                job.Report(Stage, (double)pair / sourceOfPair.Length);
            }

            Inspect(pair, lapses);
        }

        job.Report(Stage, 1);

        // A forbidden translation comes first, and says more than that the right one is missing there.
        return Describe(Confirm([.. lapses
                .Where(lapse => evidence.Bears(lapse.Mention) && scope.Covers(lapse.Mention, lapse.Rule))
                .DistinctBy(lapse => (lapse.Pair, lapse.Mention.Phrase, lapse.Mention.Letters))], job)
            .DistinctBy(lapse => (lapse.Pair, lapse.Rule)));
    }

    private Rule RuleOf(Mention mention) =>
        rules[mention.Headword] ??= Rule.Of(source.Headwords[mention.Headword], languages, phrasings);

    private void Inspect(int pair, List<Lapse> lapses)
    {
        var mentions = Array.FindAll(source.MentionsIn(sourceOfPair[pair]),
            mention => RuleOf(mention) is not { Allowed: [], Forbidden: [] });
        var check = new PairCheck(search, longerWords, pair, mentions, Array.ConvertAll(mentions, RuleOf));
        for (var index = 0; evidence.IsNeeded && index < mentions.Length; index++)
        {
            // A forbidden translation shows as well as a right one that the source has the term.
            evidence.Count(mentions[index],
                check.Follows(index) || check.FindForbidden(RuleOf(mentions[index]), hasRightOne: false) is not null);
        }

        foreach (var spot in check.Spots())
        {
            if (spot.IsFollowed || !spot.Mentions[0].IsDoubtful)
            {
                scope.Count(spot.Mentions[0], spot.IsFollowed || Derived(spot.Mentions[0], pair).Any());
            }

            foreach (var mention in spot.Mentions)
            {
                if (check.FindForbidden(RuleOf(mention), spot.IsFollowed) is var (term, phrase))
                {
                    lapses.Add(new(pair, mention, RuleOf(mention)) { Forbidden = term, Found = phrase });
                }
            }

            if (!claims.IsSettled(spot, check) && !check.FollowsRivalOf(spot.Phrase)
                && !IsCopiedCode(spot.Mentions[0], pair))
            {
                Mention[] unmet = [.. spot.Mentions.Where(mention => RuleOf(mention).Allowed is not [])];
                Phrase[] found = [.. unmet.SelectMany(mention => Derived(mention, pair))
                    .Union(spot.IsFollowed ? check.AllOf(spot) : [])];
                if (!claims.LeaveOne(found, spot, check))
                {
                    lapses.AddRange(unmet.Select(mention => new Lapse(pair, mention, RuleOf(mention))
                    {
                        Contested = found,
                        HasWholeWords = spot.Best.IsWhole,
                    }));
                }
            }
        }
    }

    /// <summary>A verb is as well rendered by a noun of the same root: "créer" by "création".</summary>
    private IEnumerable<Phrase> Derived(Mention mention, int pair) =>
        (source.UseOf(mention) == PartOfSpeech.Verb) is var isVerb && (isVerb || source.MayBeCommand(mention))
        && RuleOf(mention) is { Source.IsNeverTranslated: false } rule
            ? rule.Allowed.SelectMany(sought => search.FindKin(sought, pair, nounsToo: isVerb))
            : [];

    // Between two regions of one language, nearly every word is copied.
    private bool IsCopiedCode(Mention mention, int pair) =>
        LanguageCode.Primary(bitext.SourceLanguage) is var language
        && (language == LanguageCode.Unknown || language != LanguageCode.Primary(bitext.TargetLanguage))
        && Quotations.IsCopiedCode(source.Tagged, mention, target.Corpus.Segments[pair])
        && (!RuleOf(mention).Source.IsNeverTranslated
            || Quotations.IsCopiedName(source.Corpus.TextOf(mention.Phrase), target.Corpus.Segments[pair]));

    /// <summary>Finds what stands in each term's place, and drops the lapses that turn out to be none.</summary>
    private IEnumerable<Lapse> Confirm(List<Lapse> lapses, Job job)
    {
        var guide = rules.OfType<Rule>().SelectMany(rule => rule.Allowed.Take(1),
            (rule, sought) => new SegmentPair(rule.Source.Text, sought.Term.Text));
        var replacements = new Lazy<Replacements>(() =>
            new(source.Tagged, sourceOfPair, target, lapses.Select(lapse => lapse.Pair), guide, job));
        return lapses.Select(lapse => lapse.Forbidden is null ? Confirm(lapse, replacements.Value) : lapse)
            .OfType<Lapse>();
    }

    private Lapse? Confirm(Lapse lapse, Replacements replacements)
    {
        var term = lapse.Mention.Phrase;
        if (!Array.TrueForAll(lapse.Contested, words => replacements.AreOfOthers(words, term, !lapse.HasWholeWords)))
        {
            return null;
        }

        // A term may be left out where its translation stands elsewhere in the pair.
        if (replacements.Of(term, lapse.Pair) is not { } found)
        {
            return lapse.Contested is [] ? lapse : null;
        }

        return scope.IsVerbForNoun(lapse.Mention, lapse.Rule, found)
            || (lapse.Contested is not [] && IsMuchTheSame(lapse, found)) ? null : lapse with { Found = found };
    }

    /// <summary>Whether words only repeat the term or vary its translation, which is no cause to doubt one.</summary>
    private bool IsMuchTheSame(Lapse lapse, Phrase words) => target.Corpus.TextOf(words)
            .Contains(source.Corpus.TextOf(lapse.Mention.Phrase), StringComparison.OrdinalIgnoreCase)
        || lapse.Rule.Allowed.SelectMany(sought => search.FindKin(sought, lapse.Pair, nounsToo: true))
            .Concat(lapse.Contested).Any(like => like.Start < words.End && words.Start < like.End);

    private List<Finding> Describe(IEnumerable<Lapse> lapses)
    {
        var counts = new Dictionary<string, int>();
        int[] numbers = [.. bitext.Pairs.Select(pair => (File: pair.Place.Path ?? "", Step: pair.IsFurtherForm ? 0 : 1))
            .Select(one => Math.Max(counts[one.File] = counts.GetValueOrDefault(one.File) + one.Step, 1))];
        return [.. lapses.Select(lapse => new Finding
        {
            Kind = lapse.Kind,
            Pair = bitext.Pairs[lapse.Pair],
            PairNumber = numbers[lapse.Pair],
            Language = bitext.TargetLanguage,
            Term = lapse.Rule.Source.Text,
            Expected = Array.ConvertAll(lapse.Rule.Allowed, sought => sought.Term.Text),
            SourceRange = source.Corpus.CharactersOf(lapse.Mention.Phrase),
            TargetRange = lapse.Found is { } words ? target.Corpus.CharactersOf(words) : default,
            Found = lapse.Found is { } found ? target.Corpus.TextOf(found) : "",
        })];
    }
}
