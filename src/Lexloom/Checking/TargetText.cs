using Lexloom.Corpora;
using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Checking;

/// <summary>The translations of one language, with what is known of each word.</summary>
internal sealed class TargetText
{
    private readonly WordSet stopWords;
    private readonly Word[] wordOfForm;
    private readonly bool[] isFunctionForm;
    private readonly (ulong Marks, ulong Letters, int Start)[] bitsOfForm;

    public TargetText(IReadOnlyList<string> segments, string language)
    {
        Corpus = Corpus.Tokenize(segments, language);
        Morphology = new(Language.Of(language), Corpus.Forms.Vocabulary);
        wordOfForm = [.. Corpus.Forms.Vocabulary.Words.Select(Morphology.WordOf)];
        stopWords = StopWordLearner.Learn(Corpus, Corpus.Forms.Map(Folding.Case), Morphology.Language);
        isFunctionForm = Array.ConvertAll(wordOfForm, IsFunctionWord);
        bitsOfForm = Array.ConvertAll(wordOfForm, word => (word.Marks, word.Letters, StartOf(word)));
    }

    public Corpus Corpus { get; }

    public Morphology Morphology { get; }

    public Word WordAt(int position) => wordOfForm[Corpus.Forms.Ids[position]];

    /// <summary>The first position that may be, hold or start a term's word; <paramref name="end"/> if none.</summary>
    /// <remarks>Most words fail this test, which reads no text.</remarks>
    public int NextLike(TermWord word, int start, int end)
    {
        var (marks, letters) = (word.Word.Marks, word.Word.IsUnspaced ? 0 : word.Letters);
        var (two, one) = (StartOf(word.Word), word.Word.Key[0]);
        foreach (var form in Corpus.Forms.Ids[start..end])
        {
            var own = bitsOfForm[form];
            if ((marks & own.Marks) != 0 || (letters & ~own.Letters) == 0 || own.Start == two || own.Start == one)
            {
                break;
            }

            start++;
        }

        return start;
    }

    public bool IsContent(int position) =>
        Corpus.Tokens[position].Kind is TokenKind.Word && !isFunctionForm[Corpus.Forms.Ids[position]];

    public bool IsFunctionWord(Word word) =>
        word.Readings is [] ? stopWords.Contains(word.Folded) : word.LikeliestTag.IsFunctionWord();

    /// <summary>Whether the language's model knows a phrase's first word as a verb, and not as a noun.</summary>
    public bool IsVerb(Phrase phrase) =>
        WordAt(phrase.Start) is { LikeliestTag: PartOfSpeech.Verb } word && !word.MayBe(PartOfSpeech.Noun);

    // The first two letters, or the only one.
    private static int StartOf(Word word) => word.Key[0] | (word.Key.Length > 1 ? word.Key[1] << 16 : 0);
}
