using System.Runtime.InteropServices;
using Lexloom.Corpora;

namespace Lexloom.Checking;

/// <summary>Tells by its translations whether a word is a form of a term, where the source has no tagger.</summary>
internal sealed class FormEvidence(TaggedCorpus source)
{
    private const int FewestUsesToTell = 3;
    private const int UsesForOneFollowed = 10;
    private const int AnyForm = -1;

    private readonly Dictionary<(int Headword, int Form), (int Followed, int All)> uses = [];

    /// <summary>A tagger tells the forms itself, so no use need then be noted.</summary>
    public bool IsNeeded => !source.HasTags;

    /// <summary>Notes a use of a term. All of them must be noted before <see cref="Bears"/> is asked.</summary>
    public void Count(Mention mention, bool isFollowed)
    {
        Add(FormOf(mention));
        if (!mention.IsDoubtful)
        {
            Add(AnyForm);
        }

        void Add(int form)
        {
            ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(uses, (mention.Headword, form), out _);
            tally = (tally.Followed + (isFollowed ? 1 : 0), tally.All + 1);
        }
    }

    /// <summary>Whether the text bears a mention out.</summary>
    /// <remarks>
    /// A doubtful form must have the term's translation at least half the time. One that looks sure is still another
    /// word if it hardly ever has it, while the term's other forms mostly do.
    /// </remarks>
    public bool Bears(Mention mention)
    {
        if (!IsNeeded || mention is { IsExact: true, IsDoubtful: false })
        {
            return true;
        }

        var own = uses.GetValueOrDefault((mention.Headword, FormOf(mention)));
        var any = uses.GetValueOrDefault((mention.Headword, AnyForm));
        return mention.IsDoubtful
            ? 2 * own.Followed >= own.All
            : own.All < FewestUsesToTell || UsesForOneFollowed * own.Followed >= own.All
                || 2 * (any.Followed - own.Followed) <= any.All - own.All;
    }

    private int FormOf(Mention mention) => source.Folded.Ids[mention.Phrase.Start];
}
