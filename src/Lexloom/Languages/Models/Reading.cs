namespace Lexloom.Languages.Models;

/// <summary>One way to read a form: its part of speech, and the edit that makes its lemma.</summary>
/// <param name="Cut">How many letters to take from the end.</param>
/// <param name="Ending">What to put in their place.</param>
internal readonly record struct Reading(PartOfSpeech Tag, int Cut, string Ending)
{
    /// <summary>Whether the form is its own lemma.</summary>
    public bool IsBaseForm => Cut == 0 && Ending.Length == 0;

    public static Reading Of(string form, string lemma, PartOfSpeech tag)
    {
        var common = form.AsSpan().CommonPrefixLength(lemma);
        return new(tag, form.Length - common, lemma[common..]);
    }

    public string LemmaOf(string form) => IsBaseForm ? form : string.Concat(form.AsSpan(..^Cut), Ending);
}
