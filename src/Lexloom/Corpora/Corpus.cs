using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Corpora;

/// <summary>Tokenised segments of one language, with the way back from each token to its text.</summary>
internal sealed class Corpus
{
    private readonly List<Token> tokens;

    private Corpus(string language, IReadOnlyList<string> segments, EncodedCorpus forms, List<Token> tokens)
    {
        Language = language;
        Segments = segments;
        Forms = forms;
        this.tokens = tokens;
    }

    /// <summary>A language code such as <c>fr</c> or <c>pt-BR</c>; <c>und</c> if it is not known.</summary>
    public string Language { get; }

    public IReadOnlyList<string> Segments { get; }

    /// <summary>
    /// Each token as it is written, capitals included, less accelerator marks and invisible characters.
    /// </summary>
    public EncodedCorpus Forms { get; }

    /// <summary>The token at each position.</summary>
    public ReadOnlySpan<Token> Tokens => CollectionsMarshal.AsSpan(tokens);

    public static Corpus Tokenize(IReadOnlyList<string> segments, string language)
    {
        var tokenizer = Languages.Language.Of(language).Tokenizer;
        return Encode(segments, language, (segment, tokens) => tokenizer.Split(segments[segment], tokens));
    }

    /// <summary>Sentences that are split already: each word is one token, whatever it holds.</summary>
    public static Corpus OfWords(IReadOnlyList<IReadOnlyList<AnnotatedWord>> sentences, string language)
    {
        var tokenizer = Languages.Language.Of(language).Tokenizer;
        return Encode([.. sentences.Select(AnnotatedWord.Join)], language, (sentence, tokens) =>
        {
            var start = 0;
            foreach (var word in sentences[sentence])
            {
                tokens.Add(new(start, word.Form.Length, tokenizer.KindOf(word.Form)));
                start += word.Form.Length + (word.SpaceAfter ? 1 : 0);
            }
        });
    }

    /// <summary>The same text with another token at each position.</summary>
    public Corpus With(Token[] others) => Encode(Segments, Language,
        (segment, list) => list.AddRange(others.AsSpan(Forms.Start(segment)..Forms.Start(segment + 1))));

    /// <summary>The characters of its segment that a phrase covers.</summary>
    public Range CharactersOf(Phrase phrase) => tokens[phrase.Start].Start..tokens[phrase.End - 1].End;

    /// <summary>How many characters of its segment a phrase takes up.</summary>
    public int WidthOf(Phrase phrase) => tokens[phrase.End - 1].End - tokens[phrase.Start].Start;

    /// <summary>
    /// A phrase as a user should see it: its forms, with one space wherever the text has white space.
    /// </summary>
    public string TextOf(Phrase phrase)
    {
        if (phrase.Length == 1)
        {
            return Forms.WordAt(phrase.Start);
        }

        var text = new StringBuilder();
        for (var position = phrase.Start; position < phrase.End; position++)
        {
            if (position > phrase.Start && HasSpaceBefore(phrase.Segment, position))
            {
                text.Append(' ');
            }

            text.Append(Forms.WordAt(position));
        }

        return text.ToString();
    }

    /// <summary>Whether white space parts a token from the one before it, which must be in the same segment.</summary>
    public bool HasSpaceBefore(int segment, int position)
    {
        foreach (var character in Segments[segment].AsSpan(tokens[position - 1].End..tokens[position].Start))
        {
            if (char.IsWhiteSpace(character))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Corpus Encode(IReadOnlyList<string> segments, string language, Action<int, List<Token>> addTokens)
    {
        // Growing a large list costs a full collection each time, and few texts have more tokens than this.
        var tokens = new List<Token>((int)Math.Min(segments.Sum(text => (text.Length / 4L) + 1), 1 << 26));
        var starts = new int[segments.Count + 1];
        for (var segment = 0; segment < segments.Count; segment++)
        {
            addTokens(segment, tokens);
            starts[segment + 1] = tokens.Count;
        }

        var (vocabulary, ids) = (new Vocabulary(), new int[tokens.Count]);
        for (var segment = 0; segment < segments.Count; segment++)
        {
            var text = segments[segment];
            for (var position = starts[segment]; position < starts[segment + 1]; position++)
            {
                ids[position] = vocabulary.Add(tokens[position].FormIn(text));
            }
        }

        return new(language, segments, new(vocabulary, ids, starts), tokens);
    }
}
