namespace Lexloom.Languages;

/// <summary>The seven relations of Hazem and Morin's syntactic contexts.</summary>
internal enum Relation : byte
{
    LeftAdjective,
    RightAdjective,
    NounModifier,
    Subject,
    Object,
    NounPrepositionNoun,
    VerbPrepositionNoun,
}

/// <summary>Two content words in a relation, by their indices in one sentence.</summary>
internal readonly record struct SyntacticLink(int Head, int Dependent, Relation Relation)
{
    /// <summary>The links that a Universal Dependencies tree holds.</summary>
    public static List<SyntacticLink> InTree(IReadOnlyList<AnnotatedWord> words)
    {
        var withPreposition = words.Where(word => word is { Relation: "case", Tag: PartOfSpeech.Adposition })
            .Select(word => word.Head).ToHashSet();
        var links = new List<SyntacticLink>();
        foreach (var (index, word) in words.Index())
        {
            if (word.Head >= 0
                && RelationOf(word, words[word.Head], index < word.Head, withPreposition.Contains(index)) is { } found)
            {
                links.Add(new(word.Head, index, found));
            }
        }

        return links;
    }

    public static bool IsNoun(PartOfSpeech tag) => tag is PartOfSpeech.Noun or PartOfSpeech.ProperNoun;

    private static Relation? RelationOf(AnnotatedWord word, AnnotatedWord head, bool isLeft, bool hasPreposition)
    {
        var (isUnderNoun, isUnderVerb) = (IsNoun(head.Tag), head.Tag == PartOfSpeech.Verb);
        return word.Relation?.Split(':')[0] switch
        {
            "amod" when isUnderNoun => isLeft ? Relation.LeftAdjective : Relation.RightAdjective,
            _ when !IsNoun(word.Tag) => null,
            "nmod" when isUnderNoun && hasPreposition => Relation.NounPrepositionNoun,
            "nmod" or "compound" or "flat" or "appos" when isUnderNoun => Relation.NounModifier,
            "nsubj" when isUnderVerb => Relation.Subject,
            "obj" when isUnderVerb => Relation.Object,
            "obl" when isUnderVerb && hasPreposition => Relation.VerbPrepositionNoun,
            _ => null,
        };
    }
}
