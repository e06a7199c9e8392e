using Lexloom.Languages;
using Lexloom.Text;

namespace Lexloom.Corpora;

/// <summary>A token of a phrase from outside a corpus, in the terms of that corpus.</summary>
/// <param name="Folded">Its id in <see cref="TaggedCorpus.Folded"/>, or −1 if the form does not occur.</param>
/// <param name="Lemma">Its id in <see cref="TaggedCorpus.Lemmas"/>, or −1 if no form of the word occurs.</param>
internal readonly record struct AnalyzedWord(
    string Form, TokenKind Kind, int Folded, int Lemma, PartOfSpeech Tag, bool IsFunctionWord);
