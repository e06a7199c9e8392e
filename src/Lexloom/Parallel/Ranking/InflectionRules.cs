using Lexloom.Checking;
using Lexloom.Terms;
using Lexloom.Text;

namespace Lexloom.Parallel.Ranking;

/// <summary>
/// Finds the forms of a word by the checker's rules, in a language with no lemmas. An instance is for one thread.
/// </summary>
/// <remarks>The rules are too lenient for any two words. They are safe for two that translate one term.</remarks>
internal sealed class InflectionRules(TermWords words)
{
    // The checker also passes a derived word, which is longer: "boyutlandırma" (sizing) is no form of "boyut" (size).
    private const int MostGrowth = 3;

    private readonly Morphology morphology = new(words.Corpus.Language, new());
    private readonly Form?[] forms = new Form?[words.Corpus.Folded.Vocabulary.Count];

    // Where any letters pass for an ending, so does the rest of a compound.
    private bool TakesAnyEnding => morphology.Inflections.IsEnding("#");

    /// <summary>Whether the words at two positions are forms of one.</summary>
    public bool AreOneWord(int here, int there)
    {
        var (first, second) = (FormAt(here), FormAt(there));
        return first.Bare.AsSpan().ContainsAny(second.Bare) || IsFormOf(first, second) || IsFormOf(second, first);
    }

    // With no model, a related word is another spelling, or a plural that keeps only the consonants.
    private bool IsFormOf(Form one, Form other) => !one.Word.IsUnspaced
        && morphology.Compare(one.AsTerm, other.Word) is Closeness.Inflected or Closeness.Related
        && (AreAboutAsLong(one, other) || morphology.Sure.IsForm(one.Word, other.Word));

    private bool AreAboutAsLong(Form one, Form other) => Math.Abs(one.StemSounds - other.StemSounds) <= MostGrowth
        && (Math.Abs(one.Word.Key.Length - other.Word.Key.Length) <= Endings.Longest || !TakesAnyEnding);

    private Form FormAt(int position) => forms[words.Corpus.Folded.Ids[position]] ??= Read(position);

    private Form Read(int position)
    {
        var text = words.Corpus.Folded.WordAt(position);
        var bare = words.Grammar.Particles
            .Where(particle => text.Length > particle.Length && text.EndsWith(particle, StringComparison.Ordinal))
            .Select(particle => text[..^particle.Length]).Append(WithoutMarkedEnding(text));
        return new(morphology.TermWordOf(text), Scripts.Sounds(words.Corpus.Lemmas.WordAt(position)), [.. bare]);
    }

    // An apostrophe sets off the ending of a name: "URL'si".
    private string WithoutMarkedEnding(string text) => text.Split('\'') is [{ Length: > 1 } name, [_, ..] ending]
        && morphology.Inflections.IsEnding(morphology.Inflections.KeyOf(ending)) ? name : text;

    /// <param name="StemSounds">How much of it the stemmer leaves.</param>
    /// <param name="Bare">Itself, and what is left without each particle that it may end in.</param>
    private sealed record Form(TermWord AsTerm, int StemSounds, string[] Bare)
    {
        public Word Word => AsTerm.Word;
    }
}
