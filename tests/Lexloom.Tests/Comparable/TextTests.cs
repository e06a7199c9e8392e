using Lexloom.Comparable.Texts;
using Lexloom.Languages;
using static Lexloom.Languages.PartOfSpeech;

namespace Lexloom.Tests.Comparable;

public sealed class TextTests
{
    [Fact]
    public void Boilerplate_and_foreign_sentences_are_set_aside()
    {
        string[] sentences =
        [
            "Rapport annuel de la société, page 1", "Rapport annuel de la société, page 2", "Résumé", "Résumé",
            "The rotor of the turbine is on the tower.", "Le rapport State of the Art est sur la table.",
        ];

        var usable = UsableSentences.Of(sentences.Select(text => new PlacedSentence(text, default)), "fr", "de");

        Assert.Equal([sentences[0], "Résumé", "Résumé", sentences[5]], usable.Kept.Select(kept => kept.Text));
        Assert.Equal((1, 1), (usable.Repeated, usable.Foreign));
    }

    [Fact] // The strong wind turns rotor blades of steel.
    public void Rules_link_an_English_sentence() => Assert.Equal(
        [
            new(2, 1, Relation.LeftAdjective), new(3, 2, Relation.Subject), new(5, 4, Relation.NounModifier),
            new(3, 5, Relation.Object), new(5, 7, Relation.NounPrepositionNoun),
        ],
        Links("en", Determiner, Adjective, Noun, Verb, Noun, Noun, Adposition, Noun));

    [Fact] // Le vent fort souffle sur la tour.
    public void Rules_link_a_French_sentence() => Assert.Equal(
        [new(1, 2, Relation.RightAdjective), new(3, 1, Relation.Subject), new(3, 6, Relation.VerbPrepositionNoun)],
        Links("fr", Determiner, Noun, Adjective, Verb, Adposition, Determiner, Noun));

    [Fact]
    public void A_tree_gives_the_links_even_after_a_contraction()
    {
        var tree = new AnnotatedSentence(
        [
            Word("vitesse", Noun, -1, "root"), Word("de", Adposition, 3, "case"), Word("le", Determiner, 3, "det"),
            Word("vent", Noun, 0, "nmod"), Word("moyenne", Adjective, 0, "amod"),
        ])
        {
            Contractions = [new("du", 1, 2)],
        };

        var text = TaggedText.Of([new("vitesse du vent moyenne", default, tree)], "fr", "en", new());

        // The rules would give the adjective to "vent".
        Assert.Equal([new(0, 2, Relation.NounPrepositionNoun), new(0, 3, Relation.RightAdjective)], text.FindLinks());

        static AnnotatedWord Word(string form, PartOfSpeech tag, int head, string relation) =>
            new(form, form, tag) { Head = head, Relation = relation };
    }

    private static List<SyntacticLink> Links(string language, params PartOfSpeech[] tags)
    {
        var links = new List<SyntacticLink>();
        new RelationRules(language).Find(tags, links);
        return links;
    }
}
