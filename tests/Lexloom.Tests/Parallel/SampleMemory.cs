using Lexloom.Corpora;

namespace Lexloom.Tests.Parallel;

/// <summary>A small English-French memory: each of a few terms in most of a few sentences.</summary>
internal static class SampleMemory
{
    public static readonly (string English, string French)[] Terms =
    [
        ("layout", "mise en page"), ("toolbar", "barre d'outils"), ("spreadsheet", "feuille de calcul"),
        ("footnote", "note de bas de page"), ("printer", "imprimante"), ("color palette", "palette de couleurs"),
        ("database", "base de données"), ("formula", "formule"), ("cell range", "plage de cellules"),
        ("dialog box", "boîte de dialogue"), ("clipboard", "mémoire tampon"), ("gallery", "galerie"),
    ];

    private static readonly (string English, string French)[] Frames =
    [
        ("Open this {0}.", "Ouvrez cette {0}."),
        ("This {0} is empty.", "Cette {0} est vide."),
        ("You can delete a {0} at any time.", "Vous pouvez supprimer une {0} à tout moment."),
        ("Choose a {0}, and then save the document.", "Choisissez une {0}, puis enregistrez le document."),
        ("Each {0} has a name.", "Chaque {0} a un nom."),
        ("If this {0} is hidden, nothing happens.", "Si cette {0} est masquée, rien ne se passe."),
        ("We did not find your {0}.", "Nous n'avons pas trouvé votre {0}."),
        ("Click on your {0} to edit it.", "Cliquez sur votre {0} pour la modifier."),
    ];

    public static List<SegmentPair> Pairs() =>
        [.. Terms.SelectMany((term, index) => With(term.English, term.French)
            .Where((_, frame) => frame != index % Frames.Length))];

    public static IEnumerable<SegmentPair> With(string english, string french) =>
        Frames.Select(
            frame => new SegmentPair(frame.English.Replace("{0}", english), frame.French.Replace("{0}", french)));

    public static string Tsv(IEnumerable<SegmentPair> pairs) =>
        string.Concat(pairs.Select(pair => $"{pair.Source}\t{pair.Target}\n"));
}
