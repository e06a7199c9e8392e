using Lexloom.Comparable.Fusion;
using Lexloom.Comparable.Papers;
using Lexloom.Comparable.Texts;
using Lexloom.Glossaries;
using Lexloom.Languages;

namespace Lexloom.Comparable;

/// <summary>Finds translations in texts of one field that are not translations of each other.</summary>
public static class GlossaryInducer
{
    /// <summary>The confidence from which a translation is proposed, or trusted in a dictionary.</summary>
    private const double Likely = 0.5;

    private const int UsualTop = 1000;
    private const double WorthSaying = 0.25;

    // Many terms will have no sure translation.
    private const int TermsPerEntry = 3;

    /// <summary>Ranks terms and their translations, best first. The same input gives the same glossary.</summary>
    /// <param name="dictionary">Any known translations. With none, words that are spelled alike are the start.</param>
    public static Glossary Induce(ComparableText source, ComparableText target, Glossary? dictionary = null,
        InductionOptions? options = null, IProgress<StageProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(target);
        options ??= new();
        var pairs = dictionary is null ? [] : Pairs(dictionary, source.Language, target.Language);
        return Run(source, target, pairs, options, new(options.Threads, progress, cancellationToken)).Glossary;
    }

    // A dictionary may be the wrong way round, which is noticed later.
    private static List<(string Source, string Target)> Pairs(Glossary glossary, string source, string target) =>
    [
        .. from pair in glossary.TrustedPairs()
           let language = pair.Translation.Language
           where language == LanguageCode.Unknown || LanguageCode.Matches(language, target)
               || LanguageCode.Matches(language, source)
           select (pair.Source, pair.Translation.Term.Text),
    ];

    internal static Induction Run(ComparableText sourceText, ComparableText targetText,
        IReadOnlyList<(string Source, string Target)> entries, InductionOptions options, Job job)
    {
        var (source, target) = Sides(sourceText, targetText, job);
        var dictionary = new SeedDictionary(entries, source, target);
        var terms = options.Terms is { } named
            ? AskedTerm.Locate(source, [.. named.Where(term => !string.IsNullOrWhiteSpace(term)).Distinct()], job)
            : AskedTerm.Find(source, int.CreateSaturating((long)(options.Top ?? UsualTop) * TermsPerEntry), job);
        int[] units = [.. terms.Select(term => term.Unit).Where(unit => unit >= 0).Distinct()];
        var answersOf = options.Papers is { } settings
            ? Answers.ByPapers(new PaperMethod(source, target, dictionary, General()), settings, dictionary, units, job)
            : Answers.ByFusion(new Comparison(source, target, dictionary, units, job), options.SpellingModel, job);
        var maker = new EntryMaker(source, target);
        var glossary = new Glossary(sourceText.Language,
            [.. Choose(terms, answersOf, options).Select(one => maker.Make(one.Term, one.Answers))]);
        return new(glossary, source, target, dictionary, maker.ReasonsFor);

        (Side, Side)? General() => options.General is var (one, other) ? Sides(one, other, job) : null;
    }

    private static (Side, Side) Sides(ComparableText source, ComparableText target, Job job) => (
        new(TaggedText.Of(source.Sentences, source.Language, target.Language, job)),
        new(TaggedText.Of(target.Sentences, target.Language, source.Language, job)));

    private static IEnumerable<(AskedTerm Term, Answer[] Answers)> Choose(List<AskedTerm> terms,
        Func<int, IEnumerable<Answer>> answersOf, InductionOptions options)
    {
        // The papers' scores are similarities, for which no threshold means anything.
        var isCalibrated = options.Papers is null;
        var least = options.MinConfidence ?? (isCalibrated && options.Candidates is null ? WorthSaying : 0);
        var all = terms.Select(term => (Term: term, Answers: term.Unit < 0 ? [] : answersOf(term.Unit)
            .TakeWhile(answer => answer.Confidence >= least).Take(options.Candidates ?? 1).ToArray()));
        if (options.Terms is not null)
        {
            return all.Take(options.Top ?? int.MaxValue);
        }

        var leastToPropose = options.MinConfidence ?? (isCalibrated ? Likely : 0);
        return all.Where(one => one.Answers is [var best, ..] && best.Confidence >= leastToPropose)
            .OrderByDescending(one => one.Term.Termhood * one.Answers[0].Confidence).Take(options.Top ?? UsualTop);
    }
}
