using Lexloom.Terms;
using static Lexloom.Terms.VariantKind;

namespace Lexloom.Tests.Terms;

public sealed class VariantTests
{
    [Theory] // The first is the example of Morin, Dufour-Kowalski and Daille.
    [InlineData("fr", "aménagement de la forêt", "aménagement forestier", Derivation)]
    [InlineData("fr", "peuplement forestier", "peuplement de la forêt", Derivation)]
    [InlineData("fr", "polluant atmosphérique", "polluant de l'atmosphère", Derivation)]
    [InlineData("fr", "peuplement forestier", "peuplements forestiers", Inflection)]
    [InlineData("fr", "chromatographie en colonne", "chromatographie sur colonne", FunctionWord)]
    [InlineData("fr", "fixation d'azote", "fixation de l'azote", FunctionWord)]
    [InlineData("fr", "lait de brebis", "lait cru de brebis", Insertion)]
    [InlineData("fr", "réseau thermique", "réseau électrique et thermique", Coordination)]
    [InlineData("fr", "maître d'œuvre", "maitre d'oeuvre", VariantKind.Spelling)]
    [InlineData("en", "wind turbine", "Wind Turbine", Case)]
    [InlineData("en", "wind farm", "windfarm", VariantKind.Spelling)]
    [InlineData("en", "wind farm", "wind-farm", VariantKind.Spelling)]
    [InlineData("en", "colour model", "color model", VariantKind.Spelling)]
    [InlineData("en", "wind turbine", "wind turbines", Inflection)]
    [InlineData("en", "angle of attack", "angle of the attack", FunctionWord)]
    [InlineData("en", "renewable energy", "renewable electrical energy", Insertion)]
    [InlineData("en", "active corruption", "active and passive corruption", Coordination)]
    [InlineData("en", "wind speed", "speed of the wind", Permutation)]
    [InlineData("en", "environmental protection", "protection of the environment", Derivation)]
    [InlineData("de", "erneuerbare Energie", "erneuerbaren Energien", Inflection)]
    [InlineData("de", "Rotorachse", "Rotor-Achse", VariantKind.Spelling)]
    [InlineData("de", "Windenergie", "Energie des Windes", Permutation)]
    [InlineData("de", "Leistungskurve", "Kurve der Leistung", Permutation)]
    [InlineData("de", "elektrische Leistung", "elektrische und thermische Leistung", Coordination)]
    [InlineData("de", "elektrische Leistung", "elektrische maximale Leistung", Insertion)]
    [InlineData("es", "turbina eólica", "turbinas eólicas", Inflection)]
    [InlineData("es", "velocidad del viento", "velocidad de viento", FunctionWord)]
    [InlineData("es", "velocidad del viento", "velocidad máxima del viento", Insertion)]
    [InlineData("es", "energía térmica", "energía eólica y térmica", Coordination)]
    [InlineData("es", "contaminación atmosférica", "contaminación de la atmósfera", Derivation)]
    public void A_variant_is_grouped_under_its_term(string language, string term, string variant, VariantKind kind)
    {
        var terms = Sample.TermsWith(language, term, variant);
        var found = Assert.Single(terms, found => found.Text == term);
        Assert.Equal([new(variant, kind, 1)], found.Variants);
        Assert.Equal(4, found.Frequency);
        Assert.DoesNotContain(terms, other => other.Text == variant);
    }

    [Theory] // The first is the example of Morin, Dufour-Kowalski and Daille.
    [InlineData("fr", "bois chauffé", "bois non chauffé")]
    [InlineData("en", "managed code", "unmanaged code")]
    [InlineData("en", "renewable energy", "non-renewable energy")]
    [InlineData("de", "lineare Funktion", "nichtlineare Funktion")]
    [InlineData("es", "energía renovable", "energía no renovable")]
    public void Opposites_stay_apart_and_are_linked(string language, string term, string opposite)
    {
        var terms = Sample.TermsWith(language, term, opposite).ToDictionary(found => found.Text);
        Assert.Empty(terms[term].Variants);
        Assert.Equal([opposite], terms[term].Opposites);
        Assert.Equal([term], terms[opposite].Opposites);
    }

    [Theory]
    [InlineData("en", "parameter type", "type parameter")]
    [InlineData("en", "type parameter", "type of parameter")]
    [InlineData("fr", "tâche principale", "tache principale")]
    [InlineData("de", "Typvariable", "Typ der Variable")]
    [InlineData("fr", "formation initiale", "information initiale")]
    public void Other_terms_are_neither_variants_nor_opposites(string language, string term, string other)
    {
        var found = Assert.Single(Sample.TermsWith(language, term, other), found => found.Text == term);
        Assert.Empty(found.Variants);
        Assert.Empty(found.Opposites);
    }

    [Fact]
    public void An_acronym_and_its_long_form_are_one_term_shown_as_the_commoner()
    {
        const string Definition = "We measure the tip speed ratio (TSR) every day.";
        var spelledOut = Sample.Terms("en", Definition, "The tip speed ratio is low.")
            .Single(term => term.Text == "tip speed ratio");
        Assert.Equal([new("TSR", Acronym, 1)], spelledOut.Variants);
        Assert.Equal(2, spelledOut.Occurrences.Length);

        var terms = Sample.Terms("en", Definition, "The TSR is low.");
        Assert.Equal([new("tip speed ratio", Acronym, 1)], terms.Single(term => term.Text == "TSR").Variants);
        Assert.DoesNotContain(terms, term => term.Text == "tip speed ratio");
    }

    [Fact]
    public void An_acronym_joins_neither_two_terms_nor_a_term_and_a_word()
    {
        var terms = Sample.Terms("en", "We use computed tomography (CT) here.",
            "They lower the cycle threshold (CT) there.",
            "It is a secure electronic transaction (SET) now.", "This set is small.", "That set is empty.");
        Assert.Empty(terms.Single(term => term.Text == "cycle threshold").Variants);
        Assert.Empty(terms.Single(term => term.Text == "secure electronic transaction").Variants);
    }

    [Fact]
    public void A_German_compound_is_found_where_it_shares_its_head()
    {
        var terms = Sample.Terms("de", "Die Windenergie wächst.", "Wir nutzen Wind- und Wasserenergie.",
            "Das Wasser hat Energie.");
        Assert.Equal([new("Wind- und Wasserenergie", Coordination, 1)],
            terms.Single(term => term.Text == "Windenergie").Variants);
    }
}
