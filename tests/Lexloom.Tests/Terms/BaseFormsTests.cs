using Lexloom.Corpora;
using Lexloom.Terms;

namespace Lexloom.Tests.Terms;

public sealed class BaseFormsTests
{
    [Fact]
    public void The_words_after_the_head_are_as_most_forms_have_them()
    {
        string[] segments =
        [
            .. Enumerable.Repeat("Тип параметра неверен.", 4),
            .. Enumerable.Repeat("Тип параметр неверен.", 5),
            .. Enumerable.Repeat("Имя типа параметра.", 30),
        ];
        var corpus = TaggedCorpus.Create(segments, "ru", new());
        var phrases = segments.Select((_, segment) =>
            new Phrase(segment, corpus.Folded.Start(segment) + (segment < 9 ? 0 : 1), 2));
        Assert.Equal("Тип параметра", TermForms.Of(corpus, phrases).Text);
    }
}
