namespace Lexloom.Spelling.Contexts;

/// <summary>What the word list and the training pairs say about one draft.</summary>
internal sealed class Facts
{
    public Facts(string source, Draft draft, string target, KnownTargets known, TargetLexicon lexicon)
    {
        (Source, Draft, Target) = (source, draft, target);
        if (lexicon.Trie.Find(draft.Target) is not Trie.Missing and var word)
        {
            (IsListed, Commonness) = (true, lexicon.Commonness(word));
        }
        else if (target.Contains(' ', StringComparison.Ordinal))
        {
            IsPhrase = target.Split(' ').All(lexicon.Holds);
        }
        else
        {
            IsCompound = lexicon.LastPart(draft.Target) != Trie.Missing;
        }

        if (known.Trie.Find(draft.Target) is not Trie.Missing and var found)
        {
            (IsKnown, LikenessToKnown) =
                (true, known[found].Max(pair => EditDistance.Likeness(source, pair.SourceKey)));
        }
    }

    public string Source { get; }

    public Draft Draft { get; }

    public string Target { get; }

    public int Length => Draft.Target.Length;

    public bool IsListed { get; }

    /// <summary>Whether it is several listed words with spaces between them.</summary>
    public bool IsPhrase { get; }

    /// <summary>Whether it is two listed words written as one.</summary>
    public bool IsCompound { get; }

    /// <summary>0 unless it is listed.</summary>
    public double Commonness { get; }

    /// <summary>Whether it is the target of a training pair.</summary>
    public bool IsKnown { get; }

    /// <summary>How like the source is to the nearest source that had this target in training.</summary>
    public double LikenessToKnown { get; }
}
