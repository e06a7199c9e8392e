using Lexloom.Corpora;
using Lexloom.Glossaries;

namespace Lexloom.Checking;

/// <summary>A mention whose translation seems wrong, before the rest of the text has had its say.</summary>
internal sealed record Lapse(int Pair, Mention Mention, Rule Rule)
{
    /// <summary>Right translations that the target has, but perhaps for other source words.</summary>
    public Phrase[] Contested { get; init; } = [];

    /// <summary>Whether one of those is in whole words, rather than in a compound.</summary>
    public bool HasWholeWords { get; init; }

    public Term? Forbidden { get; init; }

    /// <summary>What stands in the term's place.</summary>
    public Phrase? Found { get; init; }

    public FindingKind Kind => Forbidden switch
    {
        { IsSuperseded: true } => FindingKind.Superseded,
        not null => FindingKind.Forbidden,
        null => Rule.Source.IsNeverTranslated ? FindingKind.NameChanged : FindingKind.Missing,
    };
}
