using Lexloom.Corpora;
using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>A place where a translation stands.</summary>
internal readonly record struct Sighting(Phrase Phrase, Closeness Closeness)
{
    /// <summary>Whether the words are the translation's own, rather than compounds or words derived from it.</summary>
    public bool IsWhole => Closeness >= Closeness.Inflected;
}

/// <summary>Looks for the translations of one term in one segment.</summary>
internal sealed class TranslationSearch(TargetText target)
{
    private const int FarthestHead = 8;

    private readonly Morphology morphology = target.Morphology;

    private Corpus Corpus { get; } = target.Corpus;

    /// <summary>Every place where a segment has the translation's words in a row, perhaps inflected.</summary>
    public IEnumerable<Sighting> InRow(Sought sought, int segment)
    {
        var end = Corpus.Forms.Start(segment + 1);
        for (var start = Corpus.Forms.Start(segment); (start = target.NextLike(sought.Words[0], start, end)) < end;
            start++)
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

    /// <summary>Whether words that <see cref="InRow"/> found are surely the translation, and no look-alikes.</summary>
    /// <param name="mayBePart">Whether a compound of it counts.</param>
    public bool IsSure(Sought sought, Phrase phrase, bool mayBePart) => morphology.Language.Model is not null
        || Array.TrueForAll(sought.Words, own => Scripts.IsUnspacedLetter(own.Word.Key[0])
            || Enumerable.Range(phrase.Start, phrase.Length).Select(WordAt).Any(word =>
                mayBePart ? morphology.Sure.Holds(own.Word, word) : morphology.Sure.IsForm(own.Word, word)));

    /// <summary>Every place where a segment has one of some translations, in any shape.</summary>
    public IEnumerable<(Sought Sought, Sighting Sighting)> Find(Sought[] translations, int segment)
    {
        var (first, end) = (Corpus.Forms.Start(segment), Corpus.Forms.Start(segment + 1));
        foreach (var sought in translations)
        {
            foreach (var phrasing in sought.Phrasings)
            {
                var word = phrasing.Words[0];
                for (var at = target.NextLike(word, first, end); at < end; at = target.NextLike(word, at + 1, end))
                {
                    if (Match(sought.Term, word, segment, at) is not Closeness.None and var closeness
                        && Around(sought.Term, phrasing, new(segment, at, 1)) is { } phrase)
                    {
                        // The other words of a phrase show that the first is no chance.
                        var isVouchedFor = closeness == Closeness.Buried && phrasing.Words.Length > 1;
                        yield return (sought, new(phrase, isVouchedFor ? Closeness.Part : closeness));
                    }
                }
            }
        }
    }

    /// <summary>The words that may be derived from those of a translation; none unless each of those has one.</summary>
    /// <param name="nounsToo">Whether a word counts that the model takes for a noun, or any if there is none.</param>
    public IEnumerable<Phrase> FindKin(Sought sought, int segment, bool nounsToo)
    {
        var kin = Array.ConvertAll(sought.Phrasings[0].Words, word =>
            from position in Enumerable.Range(Corpus.Forms.Start(segment), Corpus.Forms[segment].Length)
            where target.IsContent(position) && Morphology.AreKin(word.Word.Key, WordAt(position).Key)
            where nounsToo || (morphology.Language.Model is not null && !WordAt(position).MayBe(PartOfSpeech.Noun))
            select new Phrase(segment, position, 1));
        return Array.TrueForAll(kin, Enumerable.Any) ? kin.SelectMany(own => own) : [];
    }

    private Word WordAt(int position) => target.WordAt(position);

    /// <summary>Widens the place of a phrasing's first word to the nearest place of each other word.</summary>
    private Phrase? Around(Term term, Phrasing phrasing, Phrase first)
    {
        if (phrasing.Words.Length == 1)
        {
            return first;
        }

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
                at = near >= low && near < high && Match(term, word, first.Segment, near) != Closeness.None ? near : -1;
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
            .Count(at => target.IsContent(at) && (at + 1 == end || WordAt(at + 1).Folded != ","));
        return between - phrasing.Words.Length <= phrasing.MostBetween ? new(first.Segment, start, end - start) : null;
    }

    /// <summary>How near the text is to a word at a position, where it may go on over the next tokens.</summary>
    private Closeness Match(Term term, TermWord word, int segment, int position) =>
        Compare(term, word, position) is not Closeness.None and var closeness ? closeness
        : (word.Word.IsUnspaced || term is { IsCaseSensitive: false, IsNeverTranslated: false })
            && RunsOn(word, segment, position) ? Closeness.Inflected
        : morphology.Inflections.HasCompounds && SharesHead(word, segment, position) ? Closeness.Part
        : Closeness.None;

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
        return closeness == Closeness.None
            || (term.IsCaseSensitive && !Capitals.Agree(word.Written, Corpus.Forms.WordAt(position)))
            || (term.IsNeverTranslated && Capitals.MakeAnotherName(word.Written, Corpus.Forms.WordAt(position)))
            ? Closeness.None
            : closeness;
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
