using System.Runtime.CompilerServices;

namespace Lexloom.Languages.Models;

/// <summary>Tags one sentence after another, greedily from left to right. For one thread.</summary>
internal sealed class Tagger(LanguageModel model)
{
    private readonly WordProfile boundary = model.Profile(WordProfile.Boundary);
    private WordProfile[] words = new WordProfile[64];
    private Casing[] casings = new Casing[64];
    private PartOfSpeech[] tags = new PartOfSpeech[64];
    private int end = Features.Reach;

    /// <summary>Adds a word to the sentence.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(WordProfile word, Casing casing)
    {
        if (end + Features.Reach == words.Length)
        {
            Array.Resize(ref words, 2 * words.Length);
            Array.Resize(ref casings, words.Length);
            Array.Resize(ref tags, words.Length);
        }

        (words[end], casings[end]) = (word, casing);
        end++;
    }

    /// <summary>Ends the sentence. The tags of its words are good until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<PartOfSpeech> Finish()
    {
        var sentence = Features.Reach..end;
        words[0] = words[1] = words[end] = words[end + 1] = boundary;
        casings[end] = Casing.None;
        Casings.MarkPlaces(words.AsSpan(sentence), casings.AsSpan(sentence));

        Span<uint> features = stackalloc uint[Features.Most];
        var verb = PartOfSpeech.Unknown;
        for (var at = Features.Reach; at < end; at++)
        {
            var scores = model.Weights.Sum(features[..Features.InContext(words, casings, tags, at, verb, features)]);
            for (var offset = -Features.Reach; offset <= Features.Reach; offset++)
            {
                scores += words[at + offset].ScoresAt(offset);
            }

            tags[at] = Weights.Best(scores);
            verb = Features.LastVerb(verb, tags[at]);
        }

        end = Features.Reach;
        return tags.AsSpan(sentence);
    }
}
