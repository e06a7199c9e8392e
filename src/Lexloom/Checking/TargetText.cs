using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>A place where a translation stands.</summary>
internal readonly record struct Sighting(Phrase Phrase, Closeness Closeness);

/// <summary>The translations of one language, in which one term at a time is looked for in one segment.</summary>
internal sealed class TargetText
{
    // Enough for "styles de paragraphe et de page" to hold "style de page".
    private const int MostBetween = 2;
    private const int FarthestHead = 8;

    private readonly Morphology morphology;
    private readonly WordSet stopWords;
    private readonly Word[] wordOfForm;

    public TargetText(IReadOnlyList<string> segments, string language)
    {
        Corpus = Corpus.Tokenize(segments, language);
        morphology = new(Language.Of(language));
        wordOfForm = [.. Corpus.Forms.Vocabulary.Words.Select(morphology.WordOf)];
        stopWords = StopWordLearner.Learn(Corpus, Corpus.Forms.Map(Folding.Case), morphology.Language);
    }

    public Corpus Corpus { get; }

    public bool IsContent(int position) =>
        Corpus.Tokens[position].Kind is TokenKind.Word && !IsFunctionWord(WordAt(position));

    public Sought Prepare(Term term)
    {
        var words = WordsOf(term.Text, term);

        // An insertion or a coordination holds words of something else.
        var variants = term.Variants.Where(variant => !term.IsCaseSensitive
            && variant.Kind is not (VariantKind.Case or VariantKind.Insertion or VariantKind.Coordination));
        Phrasing[] phrasings = [.. variants.Select(variant => WordsOf(variant.Text, term)).Prepend(words)
            .Where(own => own.Length > 0).SelectMany(own => PhrasingsOf(own, term))];
        return new(term, words, phrasings)
        {
            MayBeVerb = Array.Exists(Content(words), MayBeVerb),
            IsVerb = Array.Exists(Content(words), word => MayBeVerb(word) && !word.Word.MayBe(PartOfSpeech.Noun)),
        };
    }

    /// <summary>Every place where a segment has the translation's words in a row, perhaps inflected.</summary>
    public IEnumerable<Sighting> InRow(Sought sought, int segment)
    {
        var end = Corpus.Forms.Start(segment + 1);
        for (var start = Corpus.Forms.Start(segment); start < end; start++)
        {
            var (next, closeness) = (start, Closeness.Exact);
            for (var word = 0; word < sought.Words.Length && closeness != Closeness.None; word++, next++)
            {
                next += word > 0 && next < end && Corpus.Tokens[next].Kind == TokenKind.Punctuation ? 1 : 0;
                var own = next < end ? Compare(sought.Term, sought.Words[word], next) : Closeness.None;
                closeness = own < closeness ? own : closeness;
            }

            if (closeness != Closeness.None)
            {
                yield return new(new(segment, start, next - start), closeness);
            }
        }
    }

    /// <summary>Every place where a segment has the translation in any shape.</summary>
    public IEnumerable<Phrase> Find(Sought sought, int segment)
    {
        foreach (var phrasing in sought.Phrasings)
        {
            for (var start = Corpus.Forms.Start(segment); start < Corpus.Forms.Start(segment + 1); start++)
            {
                var first = new Phrase(segment, start, 1);
                if (Has(sought.Term, phrasing.Words[0], segment, start)
                    && (phrasing.Words.Length == 1 ? first : Around(sought.Term, phrasing, first)) is { } phrase)
                {
                    yield return phrase;
                }
            }
        }
    }

    /// <summary>Whether a segment has, for each word of a translation, one that may be derived from it.</summary>
    /// <param name="nounsToo">Whether a word counts that the model takes for a noun, or any if there is none.</param>
    public bool HasKin(Sought sought, int segment, bool nounsToo) => Array.TrueForAll(sought.Phrasings[0].Words, word =>
        Enumerable.Range(Corpus.Forms.Start(segment), Corpus.Forms[segment].Length).Any(position =>
            IsContent(position) && Morphology.AreKin(word.Word, WordAt(position))
            && (nounsToo || (morphology.Language.Model is not null && !WordAt(position).MayBe(PartOfSpeech.Noun)))));

    /// <summary>Whether the language's model knows a phrase's first word as a verb, and not as a noun.</summary>
    public bool IsVerb(Phrase phrase) =>
        WordAt(phrase.Start) is { LikeliestTag: PartOfSpeech.Verb } word && !word.MayBe(PartOfSpeech.Noun);

    // Any German infinitive is also a noun, but only with a capital.
    private bool MayBeVerb(TermWord word) => word.Word.LikeliestTag == PartOfSpeech.Verb
        || (word.Word.IsInfinitive && char.IsLower(word.Written[0])
            && (word.Word.LikeliestTag != PartOfSpeech.Noun || morphology.Language.Code == "de"));

    private Word WordAt(int position) => wordOfForm[Corpus.Forms.Ids[position]];

    private bool IsFunctionWord(Word word) =>
        word.Readings is [] ? stopWords.Contains(word.Folded) : word.LikeliestTag.IsFunctionWord();

    private TermWord[] WordsOf(string text, Term term)
    {
        var tokens = new List<Token>();
        morphology.Language.Tokenizer.Split(text, tokens);
        return [.. tokens.Where(token => token.Kind != TokenKind.Punctuation)
            .Select(token => morphology.TermWordOf(token.FormIn(text).ToString(), term.IsNeverTranslated))];
    }

    private TermWord[] Content(TermWord[] words) =>
        Array.FindAll(words, word => !IsFunctionWord(word.Word)) is [_, ..] content ? content : words;

    private IEnumerable<Phrasing> PhrasingsOf(TermWord[] words, Term term)
    {
        yield return term.IsNeverTranslated ? new(words, 0) : new(Content(words), MostBetween);
        if (Array.Exists(words, word => word.Word.Pieces.Length > 0))
        {
            yield return new(WordsOf(string.Join(' ', words.Select(word => word.Written.Replace('-', ' '))), term), 0);
        }

        if (words.Length > 1 && !term.IsCaseSensitive)
        {
            var joined = string.Concat(words.Select(word => word.Written));
            yield return new([morphology.TermWordOf(joined, term.IsNeverTranslated)], 0);
        }

        foreach (var phrasing in WithParticleApart(Content(words)))
        {
            yield return phrasing;
        }
    }

    /// <summary>"Fügen Sie das Bild ein" has "einfügen", and so has "das einzufügende Bild".</summary>
    private IEnumerable<Phrasing> WithParticleApart(TermWord[] words) =>
        from verb in words.TakeLast(1)
        where verb.Word.IsInfinitive
        from particle in morphology.Inflections.Particles
        where verb.Word.Folded.StartsWith(particle, StringComparison.Ordinal)
        let rest = verb.Word.Folded[particle.Length..]
        where rest.Length > 0 && morphology.WordOf(rest).MayBe(PartOfSpeech.Verb)
        from parts in new TermWord[][]
        {
            [morphology.TermWordOf(rest), morphology.TermWordOf(particle, isName: true)],
            [morphology.TermWordOf($"{particle}ge{rest}")],
            [morphology.TermWordOf($"{particle}zu{rest}")],
        }
        select new Phrasing([.. parts, .. words[..^1]], int.MaxValue);

    /// <summary>Widens the place of a phrasing's first word to the nearest place of each other word.</summary>
    private Phrase? Around(Term term, Phrasing phrasing, Phrase first)
    {
        var low = term.IsNeverTranslated ? first.Start : Corpus.Forms.Start(first.Segment);
        var high = Corpus.Forms.Start(first.Segment + 1);
        var reach = (int)Math.Min(4L * (phrasing.MostBetween + (long)phrasing.Words.Length), high - low + 1);
        var (start, end) = (first.Start, first.End);
        foreach (var word in phrasing.Words.AsSpan(1))
        {
            var at = -1;
            for (var step = 0; step < 2 * reach && at < 0; step++)
            {
                var near = first.Start + (step % 2 == 0 ? -step : step + 1) / 2;
                at = near >= low && near < high && Has(term, word, first.Segment, near) ? near : -1;
            }

            if (at < 0)
            {
                return null;
            }

            // The words of a name keep their order.
            low = term.IsNeverTranslated ? at : low;
            (start, end) = (Math.Min(start, at), Math.Max(end, at + 1));
        }

        // The items of a list count as one.
        var between = Enumerable.Range(start, end - start)
            .Count(at => IsContent(at) && (at + 1 == end || WordAt(at + 1).Folded != ",")) - phrasing.Words.Length;
        return between <= phrasing.MostBetween ? new(first.Segment, start, end - start) : null;
    }

    private bool Has(Term term, TermWord word, int segment, int position) =>
        Compare(term, word, position) != Closeness.None
        || ((word.Word.IsUnspaced || !term.IsCaseSensitive) && RunsOn(word, segment, position))
        || (morphology.Inflections.HasCompounds && SharesHead(word, segment, position));

    /// <summary>"Kopf- und Fußzeile" has "Kopfzeile".</summary>
    private bool SharesHead(TermWord word, int segment, int position)
    {
        var (start, end) = (WordAt(position).Key, Math.Min(Corpus.Forms.Start(segment + 1), position + FarthestHead));
        return position + 2 < end && WordAt(position + 1).Folded == "-" && word.Word.Key.Length > start.Length + 1
            && word.Word.Key.StartsWith(start, StringComparison.Ordinal)
            && Enumerable.Range(position + 2, end - position - 2)
                .Any(next => WordAt(next).Key.Contains(word.Word.Key[start.Length..^1], StringComparison.Ordinal));
    }

    private Closeness Compare(Term term, TermWord word, int position)
    {
        var closeness = Corpus.Tokens[position].Kind == TokenKind.Word ? morphology.Compare(word, WordAt(position))
            : word.Word.Folded == WordAt(position).Folded ? Closeness.Exact : Closeness.None;
        return closeness == Closeness.None || !term.IsCaseSensitive
            || Capitals.Agree(word.Written, Corpus.Forms.WordAt(position))
            ? closeness
            : Closeness.None;
    }

    /// <summary>Whether a word starts in one token and ends in a later one, as "checkbox" in "check box".</summary>
    /// <remarks>Without spaces, tokens are only a guess, so there it may start and end anywhere in them.</remarks>
    private bool RunsOn(TermWord word, int segment, int position)
    {
        var (key, end) = (WordAt(position).Key, Corpus.Forms.Start(segment + 1));
        var isUnspaced = word.Word.IsUnspaced;
        foreach (var stem in word.Stems.AsSpan(0, isUnspaced ? word.Stems.Length : 1))
        {
            for (var offset = 0; offset < (isUnspaced ? key.Length : 1); offset++)
            {
                if (key[offset] == stem[0] && stem.AsSpan().StartsWith(key.AsSpan(offset))
                    && Spells(stem.AsSpan(key.Length - offset), position + 1, end, isUnspaced))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private bool Spells(ReadOnlySpan<char> rest, int position, int end, bool isUnspaced)
    {
        for (; position < end && !rest.IsEmpty; position++)
        {
            var key = WordAt(position).Key.AsSpan();
            if (key.StartsWith(rest))
            {
                return isUnspaced || morphology.Inflections.IsEnding(key[rest.Length..]);
            }

            if (!rest.StartsWith(key))
            {
                return false;
            }

            rest = rest[key.Length..];
        }

        return false;
    }
}
