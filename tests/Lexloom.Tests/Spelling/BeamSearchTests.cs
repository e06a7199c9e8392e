using Lexloom.Spelling;
using Lexloom.Spelling.Contexts;

namespace Lexloom.Tests.Spelling;

public sealed class BeamSearchTests
{
    [Fact]
    public void The_beam_finds_the_listed_word_that_brute_force_finds()
    {
        var model = new ContextModel(Dialect.Model.Pairs, null, default);
        var words = Dialect.Words[200..400];
        var lexicon = new TargetLexicon(words);
        var search = new BeamSearch(model, lexicon);
        Assert.All(Dialect.Unseen[..30], pair =>
        {
            var options = model.OptionsFor(Letters.Of(pair.Source), lexicon.Alphabet);
            var expected =
                words.Select(word => (Score: Best(Letters.Of(word), options, model, lexicon), Word: word)).Max();
            var found = search.Rewrite(Letters.Of(pair.Source))
                .Select(draft =>
                (Score: BeamSearch.Promise(draft.Window, draft.Forward, draft.Letters, draft.Target.Length),
                    Word: Letters.Text(draft.Target)))
                .Where(draft => lexicon.Holds(draft.Word)).Max();
            Assert.Equal(expected.Word, found.Word);
            Assert.Equal(expected.Score, found.Score, 1e-3);
        });
    }

    /// <summary>The best score of all the ways to spell the target with one option for each position.</summary>
    private static float Best(int[] target, Option[][] options, ContextModel model, TargetLexicon lexicon)
    {
        var letterState = NGramModel.Start;
        var letters = target.Append(Letters.Edge).Sum(letter => lexicon.LetterModel.Read(ref letterState, letter));
        return Onward(0, 0, NGramModel.Start, 0, 0);

        float Onward(int position, int written, int state, float window, float forward) => position == options.Length
            ? written == target.Length ? BeamSearch.Promise(window, forward, letters, written) : float.NegativeInfinity
            : options[position].Where(option => target.AsSpan(written).StartsWith(option.Piece) && window
            + option.Window > -25)
                .Select(option =>
                {
                    var next = state;
                    var step = model.Forward.Read(ref next, option.Unit);
                    return Onward(position + 1, written + option.Piece.Length, next, window + option.Window,
                        forward + step);
                }).Append(float.NegativeInfinity).Max();
    }
}
