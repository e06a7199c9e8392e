using System.Runtime.CompilerServices;
using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Terms;

/// <summary>How a corpus uses each base word: its shapes, and what stands next to it.</summary>
internal sealed class WordUsage
{
    private const string Quotes = "'\"`‘’“”„«»「」";
    private const string CodeSigns = "<>=[]{}|\\_@#$*+^~";
    private const int LongestMention = 3;
    private const int ShapeCount = (int)Shape.Identifier + 1;

    private readonly TermWords words;
    private readonly Shape[] shapeOfForm;
    private readonly int[] shapeCounts;
    private readonly Use[] uses;

    public WordUsage(TermWords words)
    {
        this.words = words;
        var forms = words.Corpus.Corpus.Forms.Vocabulary.Words;
        var isLatinText = IsLatin(words);
        shapeOfForm = new Shape[forms.Count];
        var signs = new Sign[forms.Count];
        for (var id = 0; id < forms.Count; id++)
        {
            shapeOfForm[id] = Shapes.Of(forms[id], isLatinText);
            signs[id] = forms[id] switch
            {
                [var sign] when Quotes.Contains(sign) => Sign.Quote,
                [var sign] when CodeSigns.Contains(sign) => Sign.Code,
                "--" => Sign.Code,
                _ => Sign.None,
            };
        }

        shapeCounts = new int[words.Bases.Count * ShapeCount];
        uses = new Use[words.Bases.Count];
        Count(signs);
    }

    private enum Sign : byte
    {
        None,
        Quote,
        Code,
    }

    /// <summary>The share of a word's occurrences that have a shape.</summary>
    public double Share(int word, Shape shape) =>
        shapeCounts[(word * ShapeCount) + (int)shape] / Math.Max(1.0, words.Counts[word]);

    /// <summary>
    /// The share that stand in a short quotation or next to a sign of code, as keywords and options do.
    /// </summary>
    public double Mentioned(int word) => uses[word].Mentions / Math.Max(1.0, words.Counts[word]);

    /// <summary>The share that are tagged as a name.</summary>
    public double Named(int word) => uses[word].Names / Math.Max(1.0, words.Counts[word]);

    /// <summary>The share that a preposition follows, as one does "lack" and "adoption".</summary>
    public double TakesComplement(int word) => (uses[word].Complements + 0.5) / (words.Counts[word] + 3);

    /// <summary>
    /// Near 1 for a word that lives in a set phrase after one preposition ("on behalf", "par défaut"), else 0.
    /// </summary>
    public double IsBound(int word) => Math.Max(0, (2.0 * uses[word].Lead / (words.Counts[word] + 3)) - 1);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool HasCapital(Phrase phrase)
    {
        foreach (var form in words.Corpus.Corpus.Forms.Ids.Slice(phrase.Start, phrase.Length))
        {
            if (shapeOfForm[form] == Shape.Capital)
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsLatin(TermWords words)
    {
        var balance = 0L;
        for (var word = 0; word < words.Bases.Count; word++)
        {
            balance += words.Bases[word] is [var first, ..] && char.IsLetter(first)
                ? (first < '\u0250' ? 1 : -1) * words.Counts[word] : 0;
        }

        return balance >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Count(Sign[] signs)
    {
        var corpus = words.Corpus;
        var ids = corpus.Corpus.Forms.Ids;
        var breaks = words.Breaks;
        var classes = words.Classes;
        var mentionEnd = 0;
        for (var position = 0; position < ids.Length; position++)
        {
            if (signs[ids[position]] == Sign.Quote && (position > mentionEnd || position == 0))
            {
                mentionEnd = EndOfMention(position, signs);
            }

            if (classes[position] == WordClass.None)
            {
                continue;
            }

            var word = words.BaseAt(position);
            ref var use = ref uses[word];
            var before = breaks[position] ? Sign.None : signs[ids[position - 1]];
            var after = breaks[position + 1] ? Sign.None : signs[ids[position + 1]];
            shapeCounts[(word * ShapeCount) + (int)shapeOfForm[ids[position]]]++;
            use.Mentions += before == Sign.Code || after == Sign.Code || position < mentionEnd ? 1 : 0;
            use.Names += corpus.Tags[position] == PartOfSpeech.ProperNoun ? 1 : 0;
            use.Complements += !breaks[position + 1] && classes[position + 1] == WordClass.Preposition ? 1 : 0;
            if (!breaks[position] && OpensSetPhrase(position - 1))
            {
                use.Vote(corpus.Folded.Ids[position - 1]);
            }
        }
    }

    /// <summary>
    /// Where a short quotation such as 'ref readonly' ends, if the mark at a position opens one; else 0.
    /// </summary>
    private int EndOfMention(int open, Sign[] signs)
    {
        var corpus = words.Corpus.Corpus;
        for (var close = open + 1; close <= open + LongestMention + 1 && !words.Breaks[close]; close++)
        {
            if (signs[corpus.Forms.Ids[close]] == Sign.Quote)
            {
                // A closing mark has a space after it. So has an opening one in French.
                return corpus.Tokens[open].End == corpus.Tokens[open + 1].Start
                    || corpus.Forms.WordAt(open) == "«" ? close : 0;
            }
        }

        return 0;
    }

    // A preposition that links two nouns makes a term, not a set phrase: "blanchiment de capitaux".
    private bool OpensSetPhrase(int position) =>
        words.Corpus.Tags[position] == PartOfSpeech.Adposition && words.Classes[position] != WordClass.Preposition;

    private struct Use
    {
        public int Mentions;
        public int Names;
        public int Complements;

        /// <summary>By how many times one preposition outnumbers all the others before the word.</summary>
        public int Lead;

        private int leader;

        /// <summary>Boyer and Moore's majority vote, which needs no table of counts.</summary>
        public void Vote(int preposition)
        {
            leader = Lead == 0 ? preposition : leader;
            Lead += leader == preposition ? 1 : -1;
        }
    }
}
