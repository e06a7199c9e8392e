using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Checking;

/// <summary>Holds the pairs of one target language to the glossary.</summary>
internal sealed class LanguageCheck
{
    private const string Stage = "Checking";

    // So many uses as a verb, most of them with the glossary's translation, show that an entry covers the verb.
    private const int FewestUsesToTell = 3;

    private readonly SourceText source;
    private readonly int[] sourceOfPair;
    private readonly Bitext bitext;
    private readonly TargetText target;
    private readonly IReadOnlySet<string> languages;
    private readonly Rule?[] rules;
    private readonly Dictionary<(int Headword, PartOfSpeech Use), (int Followed, int All)> uses = [];

    /// <param name="sourceOfPair">The segment of <paramref name="source"/> that each pair translates.</param>
    /// <param name="languages">The codes under which the glossary lists the target language.</param>
    public LanguageCheck(SourceText source, int[] sourceOfPair, Bitext bitext, IReadOnlySet<string> languages)
    {
        (this.source, this.sourceOfPair, this.bitext, this.languages) = (source, sourceOfPair, bitext, languages);
        target = new([.. bitext.Pairs.Select(pair => Markup.Blank(pair.Target))], bitext.TargetLanguage);
        rules = new Rule?[source.Headwords.Count];
    }

    /// <summary>How many times a term that has a rule was met, once <see cref="Run"/> is done.</summary>
    public int Checked => uses.Values.Sum(use => use.All);

    public List<Finding> Run(Job job)
    {
        var lapses = new List<Lapse>();
        for (var pair = 0; pair < sourceOfPair.Length; pair++)
        {
            if (pair % 1024 == 0)
            {
                job.Report(Stage, (double)pair / sourceOfPair.Length);
            }

            lapses.AddRange(Inspect(pair));
        }

        job.Report(Stage, 1);

        // A forbidden translation comes first, and says more than that the right one is missing there.
        return Describe([.. lapses.Where(lapse => lapse.Mentions.Any(Applies))
            .DistinctBy(lapse => (lapse.Pair, lapse.Mentions[0].Phrase, lapse.Mentions[0].Letters))
            .DistinctBy(lapse => (lapse.Pair, lapse.Mentions.First(Applies).Headword))], job);
    }

    private Rule RuleOf(Mention mention) =>
        rules[mention.Headword] ??= Rule.Of(source.Headwords[mention.Headword], languages, target);

    private IEnumerable<Lapse> Inspect(int pair)
    {
        var mentions = Array.FindAll(source.MentionsIn(sourceOfPair[pair]),
            mention => RuleOf(mention) is not { Allowed: [], Forbidden: [] });
        var check = new PairCheck(target, pair, mentions.ToLookup(RuleOf, mention => mention.Phrase));

        // The entries that share a place, such as "option" and "options", are as good as each other there.
        foreach (var place in mentions.GroupBy(mention => (mention.Phrase, mention.Letters)))
        {
            var isFollowed = place.Any(mention => check.Follows(RuleOf(mention)));
            var key = (place.First().Headword, source.UseOf(place.First()));
            var (followed, all) = uses.GetValueOrDefault(key);
            uses[key] = (followed + (isFollowed ? 1 : 0), all + 1);
            foreach (var mention in place)
            {
                if (check.FindForbidden(RuleOf(mention), isFollowed) is var (term, phrase))
                {
                    yield return new(pair, [mention], term, phrase);
                }
            }

            if (!isFollowed && place.Where(mention => RuleOf(mention).Allowed is not []).ToArray() is [_, ..] unmet
                && !check.FollowsRivalOf(place.Key.Phrase) && !IsCopiedCode(place.Key.Phrase, pair)
                && !Array.Exists(unmet, mention => IsDerived(mention, pair)))
            {
                yield return new(pair, unmet, null, null);
            }
        }
    }

    /// <summary>A verb is as well rendered by a noun of the same root: "créer" by "création".</summary>
    private bool IsDerived(Mention mention, int pair) =>
        (source.UseOf(mention) == PartOfSpeech.Verb) is var isVerb && (isVerb || source.MayBeCommand(mention))
        && RuleOf(mention) is { Source.IsNeverTranslated: false } rule
        && Array.Exists(rule.Allowed, sought => target.HasKin(sought, pair, nounsToo: isVerb));

    // Between two regions of one language, nearly every word is copied.
    private bool IsCopiedCode(Phrase phrase, int pair) =>
        LanguageCode.Primary(bitext.SourceLanguage) is var language
        && (language == LanguageCode.Unknown || language != LanguageCode.Primary(bitext.TargetLanguage))
        && Quotations.IsCopiedCode(source.Tagged, phrase, target.Corpus.Segments[pair]);

    /// <summary>Whether an entry is about a mention: that of the noun "file" is not about "file a report".</summary>
    private bool Applies(Mention mention)
    {
        var (rule, use) = (RuleOf(mention), source.UseOf(mention));
        if (use == PartOfSpeech.Unknown || rule.Source.IsNeverTranslated)
        {
            return true;
        }

        var isVerb = use == PartOfSpeech.Verb;
        if (rule.PartOfSpeech is PartOfSpeech.Noun or PartOfSpeech.ProperNoun or PartOfSpeech.Verb)
        {
            return isVerb == (rule.PartOfSpeech == PartOfSpeech.Verb);
        }

        // Most glossaries give no part of speech. Then the translations tell it, or the rest of the text does.
        var (followed, all) = uses.GetValueOrDefault((mention.Headword, use));
        var translations = rule.Allowed is [] ? rule.Forbidden : rule.Allowed;
        return (followed >= FewestUsesToTell && 2 * followed > all) || (isVerb
            ? !source.MayBeNoun(rule.Source.Text) || Array.Exists(translations, sought => sought.MayBeVerb)
            : mention.Letters is not null || Array.Exists(translations, sought => !sought.IsVerb));
    }

    /// <summary>A translator's verb shows that the source has one, where the tagger may have missed it.</summary>
    private bool IsVerbForNoun(Mention mention, Phrase found) => source.MayBeCommand(mention) && target.IsVerb(found)
        && RuleOf(mention) is { PartOfSpeech: not PartOfSpeech.Verb, Source.IsNeverTranslated: false } rule
        && !Array.Exists(rule.Allowed, sought => sought.MayBeVerb) && source.MayBeNoun(rule.Source.Text);

    private List<Finding> Describe(List<Lapse> lapses, Job job)
    {
        var guide = rules.OfType<Rule>().SelectMany(rule => rule.Allowed.Take(1),
            (rule, sought) => new SegmentPair(rule.Source.Text, sought.Term.Text));
        var replacements = new Lazy<Replacements>(() =>
            new(source.Tagged, sourceOfPair, target, lapses.Select(lapse => lapse.Pair), guide, job));
        var counts = new Dictionary<string, int>();
        int[] numbers = [.. bitext.Pairs.Select(pair => pair.Place.Path ?? "")
            .Select(file => counts[file] = counts.GetValueOrDefault(file) + 1)];
        var findings = new List<Finding>();
        foreach (var lapse in lapses)
        {
            var mention = lapse.Mentions.First(Applies);
            var rule = RuleOf(mention);
            var found = lapse.Found ?? replacements.Value.Of(mention.Phrase, lapse.Pair);
            if (found is { } phrase && lapse.Forbidden is null && IsVerbForNoun(mention, phrase))
            {
                continue;
            }

            findings.Add(new()
            {
                Kind = lapse.Forbidden is { } term ? term.IsSuperseded ? FindingKind.Superseded : FindingKind.Forbidden
                    : rule.Source.IsNeverTranslated ? FindingKind.NameChanged : FindingKind.Missing,
                Pair = bitext.Pairs[lapse.Pair],
                PairNumber = numbers[lapse.Pair],
                Language = bitext.TargetLanguage,
                Term = rule.Source.Text,
                Expected = Array.ConvertAll(rule.Allowed, sought => sought.Term.Text),
                SourceRange = source.Corpus.CharactersOf(mention.Phrase),
                TargetRange = found is null ? default : target.Corpus.CharactersOf(found.Value),
                Found = found is null ? "" : target.Corpus.TextOf(found.Value),
            });
        }

        return findings;
    }

    /// <summary>A place in the source whose translation is wrong, if one of the entries there is about it.</summary>
    private sealed record Lapse(int Pair, Mention[] Mentions, Term? Forbidden, Phrase? Found);
}
