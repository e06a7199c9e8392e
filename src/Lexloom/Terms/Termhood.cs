using System.Runtime.CompilerServices;
using Lexloom.Languages;
using Lexloom.Statistics;
using Lexloom.Text;

namespace Lexloom.Terms;

/// <summary>Scores how likely each candidate is to be a term, from 0 to 1.</summary>
/// <remarks>
/// Each kind of evidence adds to the log-odds. A word is judged mostly by how specific it is to the corpus, and a
/// phrase mostly by how often it recurs, since ordinary words make terms too ("wind speed", "public sector").
/// </remarks>
internal sealed class Termhood(TermWords words, WordUsage usage, Specificity specificity, int documents)
{
    /// <summary>The least score of a term that is proposed unasked.</summary>
    public const double Good = 0.15;

    private const double PriorLogOdds = -2.2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Score(Candidate candidate)
    {
        var logOdds = (1.5 * Math.Log(candidate.Weight / candidate.Count))
            + (candidate.Example.Length == 1 ? OfWord(candidate) : OfPhrase(candidate))
            + (candidate.IsDefined ? 1 : 0)
            + Spread(candidate)
            - (2 * Fragment(candidate))
            - (1.5 * Nameness(candidate));
        return Chances.Logistic(logOdds);
    }

    /// <summary>
    /// The log of the share of occurrences that its commonest longer candidate leaves over, as in C-value
    /// (Frantzi, Ananiadou and Mima, 2000).
    /// </summary>
    private static double Independence(Candidate candidate) =>
        Math.Log((1.0 + Math.Max(0, candidate.Count - candidate.LargestHost)) / (candidate.Count + 1));

    /// <summary>
    /// From 0 to 1 as nearly all of several occurrences come to lie inside one longer candidate, or inside any.
    /// </summary>
    private static double Fragment(Candidate candidate)
    {
        var inOne = Math.Min(candidate.Count, candidate.LargestHost) / (candidate.Count + 0.5);
        var inAny = (candidate.Count - candidate.Whole) / (candidate.Count + 0.5);
        return Math.Max(0, Math.Max((3 * inOne) - 2, (4 * inAny) - 3.2));
    }

    private static double Recurrence(Candidate candidate) =>
        Math.Log(candidate.Contexts + (0.5 * candidate.VariantCount));

    private double OfWord(Candidate candidate)
    {
        var word = words.LoneBaseAt(candidate.Example.Start);
        var isNoun = TermWords.IsNoun(words.Corpus.Tags[candidate.Example.Start]);
        var specific = (0.5 * specificity.LogRatio(word)) - (0.2 * specificity.Commonness(word))
            - (words.IsGeneral(word) ? 2.5 : 0);
        var recurring = (0.35 * Recurrence(candidate))
            + (0.3 * Independence(candidate)) - (candidate.Count == 1 ? 0.3 : 0);

        // The words of a field combine into longer terms, and general words stand alone or wait for an "of".
        var general = (0.5 * (candidate.Whole + 0.5) / (candidate.Count + 1)) + (1.5 * usage.TakesComplement(word))
            + (2.5 * usage.IsBound(word));
        var letters = words.Bases[word].Length;
        if (letters == 1 && Scripts.Of(words.Bases[word][0]) == Script.Spaced)
        {
            return double.NegativeInfinity;
        }

        var odd = (1.3 * Oddness(word)) + (usage.Share(word, Shape.Acronym) * (letters <= 2 ? 1.5 : 0.5))
            + (letters == 1 ? 1 : 0) + (isNoun ? 0.5 * (1 - NounShare(word)) : 0);
        return PriorLogOdds + specific + recurring - general - odd;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double OfPhrase(Candidate candidate)
    {
        var phrase = candidate.Example;
        var (count, generalWords) = (0, 0);
        double ratios = 0, leastRatio = double.MaxValue, cohesion = 0, oddness = 0, acronym = 0;
        for (var position = phrase.Start; position < phrase.End; position++)
        {
            if (words.IsContent(position) && words.BaseAt(position) is var word)
            {
                count++;
                ratios += specificity.LogRatio(word);
                leastRatio = Math.Min(leastRatio, specificity.LogRatio(word));
                cohesion += Math.Log(Math.Min(1, (double)candidate.Count / words.Counts[word]));
                oddness = Math.Max(oddness, Oddness(word));
                acronym = Math.Max(acronym, usage.Share(word, Shape.Acronym));
                generalWords += words.IsGeneral(word) ? 1 : 0;
            }
        }

        var head = words.BaseAt(phrase.Start + candidate.Pattern.Head);
        var specific = (0.3 * ratios / count) + (0.1 * leastRatio) - (1.2 * generalWords);

        // Without tags, only recurrence shows that the words belong together.
        var recurring = (0.85 * Recurrence(candidate)) + (0.15 * cohesion / count)
            - (words.Corpus.HasTags ? 0 : 1.5 / candidate.Contexts);
        var unfinished = ((double)candidate.Modifying / candidate.Count) - (0.6 * Independence(candidate))
            + (1.5 * usage.TakesComplement(head)) + (2.5 * usage.IsBound(words.BaseAt(phrase.Start)));
        var odd = oddness + (1.2 * acronym) + (0.8 * (1 - NounShare(head)));
        return PriorLogOdds + specific + recurring - unfinished - odd;
    }

    /// <summary>A noun that is usually something else may be a slip of the tagger.</summary>
    private double NounShare(int word) => words.NounCounts[word] / Math.Max(1.0, words.Counts[word]);

    /// <summary>How much a word looks like code, a symbol or a slip rather than language.</summary>
    private double Oddness(int word) => (3 * usage.Share(word, Shape.Identifier)) + (3 * usage.Mentioned(word))
        + (specificity.IsUnknown(word) ? 1.5 / (3 + words.Counts[word]) : 0);

    /// <summary>
    /// Lowers what is frequent in just one of many documents, as that document's own names and symbols are.
    /// </summary>
    private double Spread(Candidate candidate) =>
        0.2 * Math.Log((1.0 + candidate.Documents) / (1 + Math.Min(documents, Math.Sqrt(candidate.Count))));

    /// <summary>How much it looks like the name of a person, a place or a body, from 0 to a little over 1.</summary>
    private double Nameness(Candidate candidate)
    {
        var head = words.BaseAt(candidate.Example.Start + candidate.Pattern.Head);
        if (words.NounsHaveCapitals)
        {
            // A noun without its capital is a word of another language.
            return usage.Named(head) + (NounShare(head) * usage.Share(head, Shape.Plain));
        }

        var capitals = (candidate.Capitalized + (candidate.Inside == 0 ? 0.3 : 0)) / (candidate.Inside + 0.5);
        var tags = words.Corpus.Tags.Slice(candidate.Example.Start, candidate.Example.Length);
        return capitals + (tags.Contains(PartOfSpeech.ProperNoun) ? 0.3 : 0);
    }
}
