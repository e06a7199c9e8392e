using System.Runtime.InteropServices;
using Lexloom.Corpora;
using Lexloom.Languages;

namespace Lexloom.Checking;

/// <summary>Tells which uses of a word an entry is about, by their part of speech.</summary>
internal sealed class EntryScope(SourceText source, TargetText target)
{
    // So many uses as a verb, most of them with the glossary's translation, show that an entry covers the verb.
    private const int FewestUsesToTell = 3;

    private readonly Dictionary<(int Headword, PartOfSpeech Use), (int Followed, int All)> uses = [];

    public int UseCount => uses.Values.Sum(use => use.All);

    /// <summary>Notes a use of a term. All of them must be noted before <see cref="Covers"/> is asked.</summary>
    public void Count(Mention mention, bool isFollowed)
    {
        ref var tally =
            ref CollectionsMarshal.GetValueRefOrAddDefault(uses, (mention.Headword, source.UseOf(mention)), out _);
        tally = (tally.Followed + (isFollowed ? 1 : 0), tally.All + 1);
    }

    /// <summary>Whether an entry is about a mention: that of the noun "file" is not about "file a report".</summary>
    public bool Covers(Mention mention, Rule rule)
    {
        var use = source.UseOf(mention);
        if (use == PartOfSpeech.Unknown || rule.Source.IsNeverTranslated)
        {
            return true;
        }

        // An adjective is often a noun that was tagged wrongly, but "an open file" is not about the verb.
        if (use == PartOfSpeech.Adjective)
        {
            return rule.PartOfSpeech != PartOfSpeech.Verb
                && (rule.Allowed is [] || !Array.TrueForAll(rule.Allowed, sought => sought.IsVerb));
        }

        var isVerb = use == PartOfSpeech.Verb;
        if (rule.PartOfSpeech is PartOfSpeech.Noun or PartOfSpeech.ProperNoun or PartOfSpeech.Verb)
        {
            return isVerb == (rule.PartOfSpeech == PartOfSpeech.Verb);
        }

        // Most glossaries give no part of speech. Then the translations tell it, or the rest of the text does.
        var (followed, all) = uses.GetValueOrDefault((mention.Headword, use));
        var translations = rule.Allowed is [] ? rule.Forbidden : rule.Allowed;
        return (followed >= FewestUsesToTell && 2 * followed > all) || (isVerb
            ? !source.MayBeNoun(rule.Source.Text) || Array.Exists(translations, sought => sought.MayBeVerb)
            : mention.Letters is not null || Array.Exists(translations, sought => !sought.IsVerb));
    }

    /// <summary>A translator's verb shows that the source has one, where the tagger may have missed it.</summary>
    public bool IsVerbForNoun(Mention mention, Rule rule, Phrase found) => source.MayBeCommand(mention)
        && target.IsVerb(found) && rule is { PartOfSpeech: not PartOfSpeech.Verb, Source.IsNeverTranslated: false }
        && !Array.Exists(rule.Allowed, sought => sought.MayBeVerb) && source.MayBeNoun(rule.Source.Text);
}
