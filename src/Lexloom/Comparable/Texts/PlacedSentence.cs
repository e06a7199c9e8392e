using Lexloom.Languages;

namespace Lexloom.Comparable.Texts;

/// <summary>A sentence, and where it stands.</summary>
/// <param name="Annotation">What another tagger or parser made of it, if it was read from CoNLL-U.</param>
internal readonly record struct PlacedSentence(string Text, Place Place, AnnotatedSentence? Annotation = null);
