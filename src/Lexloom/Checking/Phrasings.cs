using Lexloom.Glossaries;
using Lexloom.Languages;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>Works out the shapes in which a translation may stand in a text.</summary>
internal sealed class Phrasings(TargetText target)
{
    // Enough for "styles de paragraphe et de page" to hold "style de page".
    private const int MostBetween = 2;

    private readonly Morphology morphology = target.Morphology;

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

    // Any German infinitive is also a noun, but only with a capital.
    private bool MayBeVerb(TermWord word) => word.Word.LikeliestTag == PartOfSpeech.Verb
        || (word.Word.IsInfinitive && char.IsLower(word.Written[0])
            && (word.Word.LikeliestTag != PartOfSpeech.Noun || morphology.Language.Code == "de"));

    private TermWord[] WordsOf(string text, Term term)
    {
        var tokens = new List<Token>();
        morphology.Language.Tokenizer.Split(text, tokens);
        return [.. tokens.Where(token => token.Kind != TokenKind.Punctuation)
            .Select(token => morphology.TermWordOf(token.FormIn(text).ToString(), term.IsNeverTranslated))];
    }

    private TermWord[] Content(TermWord[] words) =>
        Array.FindAll(words, word => !target.IsFunctionWord(word.Word)) is [_, ..] content ? content : words;

    private IEnumerable<Phrasing> PhrasingsOf(TermWord[] words, Term term)
    {
        yield return term.IsNeverTranslated ? new(words, 0) : new(Content(words), MostBetween);
        if (Array.Exists(words, word => word.Word.Pieces.Length > 0))
        {
            yield return new(WordsOf(string.Join(' ', words.Select(word => word.Written.Replace('-', ' '))), term), 0);
        }

        if (words.Length > 1 && !term.IsCaseSensitive && (!term.IsNeverTranslated || words[0].Word.IsUnspaced))
        {
            var joined = string.Concat(words.Select(word => word.Written));
            yield return new([morphology.TermWordOf(joined, term.IsNeverTranslated)], 0);
        }

        foreach (var phrasing in WithParticleApart(Content(words)))
        {
            yield return phrasing;
        }

        // A model lists "geänderte" as an adjective, and not under "ändern".
        if (morphology.Inflections.Particles is not [] && words is [{ Word.IsInfinitive: true } verb]
            && char.IsLower(verb.Written[0]))
        {
            yield return new([morphology.TermWordOf($"ge{verb.Written}")], 0);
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
}
