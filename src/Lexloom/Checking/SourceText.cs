using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>The distinct source segments of all target languages, with the glossary's terms found in them.</summary>
internal sealed class SourceText
{
    private const string Stage = "Finding terms";

    private readonly Morphology morphology;
    private readonly HashSet<(string, string)> setPhrases;
    private readonly Mention[][] mentions;
    private readonly Word?[] wordOfForm;
    private readonly Word[]?[] wordsOfTerm;

    public SourceText(IReadOnlyList<string> segments, string language, IReadOnlyList<Headword> headwords, Job job)
    {
        Tagged = TaggedCorpus.Create(segments, language, job);
        Headwords = headwords;
        morphology = new(Tagged.Language, Tagged.Folded.Vocabulary);
        (wordOfForm, wordsOfTerm) = (new Word?[Tagged.Folded.Vocabulary.Count], new Word[]?[headwords.Count]);
        setPhrases = [.. TermGrammar.Of(Tagged.Language).SetPhrases];
        job.Report(Stage, 0);
        var found = TermLocator.Find(Tagged, [.. headwords.Select(headword => headword.Term.Text)], job)
            .Select(match => new Mention(match.Term, match.Phrase, match.IsExact)).Where(IsFormOfTerm)
            .Select(mention => mention with { IsDoubtful = !Tagged.HasTags && !IsSure(mention) })
            .Concat(new StemIndex(headwords, morphology).Find(Tagged, job))
            .Where(mention => !IsInSetPhrase(mention.Phrase) && HasRightCapitals(mention))
            .ToLookup(mention => mention.Phrase.Segment);
        mentions = [.. segments.Select((_, segment) => Longest(found[segment]))];
        job.Report(Stage, 1);
    }

    public TaggedCorpus Tagged { get; }

    public Corpus Corpus => Tagged.Corpus;

    public IReadOnlyList<Headword> Headwords { get; }

    /// <summary>The terms of a segment that are not inside a longer one, in order of place.</summary>
    public Mention[] MentionsIn(int segment) => mentions[segment];

    /// <summary>Whether a mention is used as a verb, a noun, an adjective, or none of them.</summary>
    public PartOfSpeech UseOf(Mention mention)
    {
        var (last, first) = (mention.Phrase.End - 1, Corpus.Forms.Start(mention.Phrase.Segment));
        var form = Corpus.Forms.WordAt(last);

        // A capital inside a sentence marks the name of a command, as in "Choose Insert", and says nothing more.
        var isLabel = last > first && char.IsUpper(form[0]) && mention.IsExact
            && Corpus.Tokens[last - 1].Kind == TokenKind.Word && Tagged.Tags[last - 1] != PartOfSpeech.Particle;
        return Tagged.Tags[last] switch
        {
            PartOfSpeech.Verb or PartOfSpeech.Auxiliary when !isLabel => PartOfSpeech.Verb,
            PartOfSpeech.Noun when mention.Phrase.Length == 1 && !isLabel => PartOfSpeech.Noun,
            PartOfSpeech.Adjective when mention.Phrase.Length == 1 && char.IsLower(form[0]) && !MayBeCommand(mention) =>
                PartOfSpeech.Adjective,
            _ => PartOfSpeech.Unknown,
        };
    }

    /// <summary>Whether a mention may be a command that the tagger took for a noun, as in "Type 'yes'".</summary>
    public bool MayBeCommand(Mention mention) => mention is { Phrase: { Length: 1 } phrase, Letters: null }
        && phrase.End < Corpus.Forms.Start(phrase.Segment + 1)
        && (phrase.Start == Corpus.Forms.Start(phrase.Segment) || FormAt(phrase.Start - 1) is "." or "," or ";" or ":")
        && WordAt(phrase.Start).MayBe(PartOfSpeech.Verb);

    /// <summary>Whether a word beside a mention may form a compound with it in the target: "print queue".</summary>
    public bool HasPartner(Mention mention)
    {
        var (first, end) = (Corpus.Forms.Start(mention.Phrase.Segment), Corpus.Forms.Start(mention.Phrase.Segment + 1));
        return mention.Letters is not null
            || IsPartner(mention.Phrase.Start - 1, -1) || IsPartner(mention.Phrase.End, 1);

        // "The queue of the printer" has one too, and "hidden file", but not "open file".
        bool IsPartner(int position, int step) => position >= first && position < end
            && Corpus.Tokens[position].Kind == TokenKind.Word && Tagged.Tags[position] switch
            {
                PartOfSpeech.Adposition or PartOfSpeech.Determiner => IsPartner(position + step, step),
                PartOfSpeech.Verb => position == mention.Phrase.Start - 1
                    && FormAt(position) != Tagged.Lemmas.WordAt(position),
                _ => !Tagged.FunctionWords[position],
            };
    }

    /// <summary>Whether a term's last word can be a noun, as far as the language's model knows.</summary>
    public bool MayBeNoun(string term) =>
        LastWord(term) is var word && (word.Readings is [] || word.MayBe(PartOfSpeech.Noun));

    private static Mention[] Longest(IEnumerable<Mention> found)
    {
        var all = found.ToList();
        all.Sort((one, other) => Rank(one).CompareTo(Rank(other)));
        var (kept, first) = (new List<Mention>(), 0);
        foreach (var mention in all)
        {
            // In this order, whatever holds a mention comes before it, and so was kept or is inside one that was.
            while (first < kept.Count && kept[first].Phrase.End <= mention.Phrase.Start)
            {
                first++;
            }

            if (kept.FindIndex(first, other => (mention.IsInside(other) && (mention.IsDoubtful || !other.IsDoubtful))
                || (other.Headword == mention.Headword && other.Phrase == mention.Phrase)) < 0)
            {
                kept.Add(mention);
            }
        }

        return [.. kept];

        static (int, int, int, int, bool, bool, int) Rank(Mention mention) => (mention.Phrase.Start,
            -mention.Phrase.Length, mention.Letters is var (start, end) ? start - end : int.MinValue,
            mention.Letters?.Start ?? 0, !mention.IsExact, mention.IsDoubtful, mention.Headword);
    }

    /// <summary>"In order to" is not about an order.</summary>
    private bool IsInSetPhrase(Phrase phrase) => phrase.Length == 1 && phrase.Start > Corpus.Forms.Start(phrase.Segment)
        && setPhrases.Contains((FormAt(phrase.Start - 1), FormAt(phrase.Start)));

    private bool HasRightCapitals(Mention mention) => Corpus.TextOf(mention.Phrase) is var text
        && Headwords[mention.Headword].Term is var term && (text == term.Text || Capitals.Allow(term, text));

    private Word WordAt(int position) =>
        wordOfForm[Tagged.Folded.Ids[position]] ??= morphology.WordOf(FormAt(position));

    private string FormAt(int position) => Tagged.Folded.WordAt(position);

    /// <summary>"Bearings" is a form of "bearing", but "bears" is not, though the two share a lemma.</summary>
    private bool IsFormOfTerm(Mention mention)
    {
        var term = Headwords[mention.Headword].Term;
        if (mention.IsExact || !Tagged.HasTags)
        {
            return true;
        }

        var words = WordsOf(mention);
        for (var index = 0; index < words.Length && words.Length == mention.Phrase.Length; index++)
        {
            var (word, position) = (words[index], mention.Phrase.Start + index);
            if (word.Key != WordAt(position).Key && (term.IsNeverTranslated || !IsLemmaAt(word, position)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A stemmer gives "правило" the stem of "право", and "том" is a pronoun as well as a volume.</summary>
    private bool IsSure(Mention mention)
    {
        var (words, phrase) = (WordsOf(mention), mention.Phrase);
        if (phrase.Length == 1 && Tagged.Folded[phrase.Segment].Length > 1
            && morphology.IsStopWord(WordAt(phrase.Start)))
        {
            return false;
        }

        return mention.IsExact || words.Length != phrase.Length
            || words.Index().All(own => morphology.Sure.IsForm(own.Item, WordAt(phrase.Start + own.Index)));
    }

    private Word[] WordsOf(Mention mention) => wordsOfTerm[mention.Headword] ??= Array.ConvertAll(
        Headwords[mention.Headword].Term.Text.Split(' ', StringSplitOptions.RemoveEmptyEntries), morphology.WordOf);

    private bool IsLemmaAt(Word word, int position)
    {
        var (lemma, tag) = (Tagged.Lemmas.WordAt(position), Tagged.Tags[position]);
        return word.Folded == lemma || word.Readings is [] || (tag != PartOfSpeech.Verb
            && Array.Exists(word.Readings, reading => reading.Tag == tag && reading.LemmaOf(word.Folded) == lemma));
    }

    private Word LastWord(string term) => morphology.WordOf(term.Trim().Split(' ')[^1]);
}
