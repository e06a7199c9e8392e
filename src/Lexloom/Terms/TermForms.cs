using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Terms;

/// <summary>How a term is shown.</summary>
/// <param name="Text">A form that occurs: the base form, if that does.</param>
/// <param name="Count">How often exactly that form occurs.</param>
/// <param name="PartOfSpeech">That of its head word.</param>
/// <param name="Variants">The other forms, the most frequent first.</param>
internal sealed record TermForms(string Text, int Count, PartOfSpeech PartOfSpeech, IReadOnlyList<Variant> Variants)
{
    /// <summary>
    /// Headings and the starts of sentences put capitals on any word, so such a form counts for less.
    /// </summary>
    private const double CapitalDiscount = 0.1;

    /// <summary>
    /// A form with a smaller share of the commonest one's count is likely a slip, even if it looks like the base.
    /// </summary>
    private const double RarestShown = 0.01;

    /// <summary>
    /// Picks the form to show for phrases that are one term, and tells how each other form differs from it.
    /// </summary>
    /// <param name="phrases">At least one.</param>
    /// <param name="others">Further variants, which are never the form shown.</param>
    /// <remarks>May be called from several threads.</remarks>
    public static TermForms Of(TaggedCorpus corpus, IEnumerable<Phrase> phrases, IEnumerable<Phrase>? others = null)
    {
        var words = TermWords.Of(corpus);
        var forms = new Dictionary<string, Form>();
        Tally(words, phrases, forms);
        var shown = Choose(words, [.. forms.Values]);
        Tally(words, others ?? [], forms);
        return new(shown.Text, shown.Count, shown.PartOfSpeech,
        [
            .. forms.Values.Where(form => form != shown)
                .OrderByDescending(form => form.Count).ThenBy(form => form.Text, StringComparer.Ordinal)
                .Select(form => new Variant(form.Text, VariantKinds.Between(words, shown.Phrase, form.Phrase),
                    form.Count)),
        ]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Tally(TermWords words, IEnumerable<Phrase> phrases, Dictionary<string, Form> forms)
    {
        var corpus = words.Corpus.Corpus;
        var byIds = new Dictionary<ulong, Form>();
        foreach (var phrase in phrases)
        {
            // The same words may be written with or without spaces.
            var width = corpus.WidthOf(phrase);
            ref var form = ref CollectionsMarshal.GetValueRefOrAddDefault(
                byIds, TermKey.Mix((ulong)width << 32, corpus.Forms.Ids.Slice(phrase.Start, phrase.Length)), out _);
            if (form is null)
            {
                var text = corpus.TextOf(phrase);
                form = forms.GetValueOrDefault(text) ?? (forms[text] = new(text, phrase, HeadOf(words, phrase)));
            }

            form.Count++;
            form.Openings += words.StandsAsNominative(phrase) ? 1 : 0;
            form.Tags[(int)words.Corpus.Tags[phrase.Start + form.Head]]++;
        }
    }

    private static int HeadOf(TermWords words, Phrase phrase) => TermPatterns.Find(words, phrase)?.Head
        ?? Math.Max(0, words.Corpus.FunctionWords.Slice(phrase.Start, phrase.Length).IndexOf(false));

    /// <summary>The commonest wording, then its least inflected form, then that form's own capitals.</summary>
    private static Form Choose(TermWords words, Form[] forms)
    {
        if (forms.Length == 1)
        {
            return forms[0];
        }

        var wording = forms.GroupBy(form => words.KeyOf(form.Phrase)).MaxBy(group => group.Sum(form => form.Count))!;
        var commonest = wording.Max(form => form.Count);
        var spellings = wording
            .GroupBy(form => TermKey.OfForms(words.Corpus, form.Phrase))
            .Where(group => group.Sum(form => form.Count) >= RarestShown * commonest).ToList();
        var spelling = words.BaseForms is { } baseForms
            ? spellings[baseForms.Choose(
                spellings.ConvertAll(group => (group.First().Phrase, (double)group.Sum(form => form.Count), 1.0)))]
            : spellings.MinBy(group => (Inflections(words, group.First()), -group.Sum(form => form.Openings),
                -group.Sum(form => form.Count), Capitals(words, group.First().Phrase)))!;
        return spelling.MaxBy(form => form.Count * Math.Pow(CapitalDiscount, Capitals(words, form.Phrase)))!;
    }

    /// <summary>How many words up to its head are inflected. An inflected head counts more than all the rest.</summary>
    private static int Inflections(TermWords words, Form form)
    {
        var corpus = words.Corpus;
        var head = form.Phrase.Start + form.Head;
        var isInflected = corpus.Folded.WordAt(head) != words.Bases[words.LoneBaseAt(head)];

        // "PackageReference" is the program's spelling of "package reference".
        var count = isInflected || Shapes.Of(form.Text, isLatinText: true) == Shape.Identifier
            ? form.Phrase.Length + 1 : 0;
        for (var position = form.Phrase.Start; position < head; position++)
        {
            count += words.HasInflectedEnding(position) ? 1 : 0;
        }

        return count;
    }

    /// <summary>How many of its words have a capital that they need not have.</summary>
    private static int Capitals(TermWords words, Phrase phrase)
    {
        var forms = words.Corpus.Corpus.Forms;
        var count = 0;
        for (var position = phrase.Start; position < phrase.End; position++)
        {
            // A short word in capitals is an acronym, and a long one is a heading.
            var word = forms.WordAt(position);
            var isNeeded = words.NounsHaveCapitals && TermWords.IsNoun(words.Corpus.Tags[position]);
            var isAllCapitals = !word.Any(char.IsLower);
            var isNeedless = isAllCapitals ? word.Length > 5 : !isNeeded && !word.Skip(1).Any(char.IsUpper);
            count += char.IsUpper(word[0]) && isNeedless ? 1 : 0;
        }

        return count;
    }

    private sealed class Form(string text, Phrase phrase, int head)
    {
        public string Text => text;

        public Phrase Phrase => phrase;

        /// <summary>The offset of its head word.</summary>
        public int Head => head;

        public int Count { get; set; }

        /// <summary>How often it stands where a nominative is likely, in a language that has cases.</summary>
        public int Openings { get; set; }

        /// <summary>How often its head has each part of speech.</summary>
        public int[] Tags { get; } = new int[(int)PartOfSpeech.Other + 1];

        public PartOfSpeech PartOfSpeech => (PartOfSpeech)Array.IndexOf(Tags, Tags.Max());
    }
}
