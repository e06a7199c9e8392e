using Lexloom.Languages;

namespace Lexloom.Formats;

/// <summary>Writes CoNLL-U. A word that was read from CoNLL-U keeps its other columns.</summary>
internal static class ConlluWriter
{
    public static void Write(IEnumerable<AnnotatedSentence> sentences, Stream stream)
    {
        using var writer = new TsvWriter(stream);
        foreach (var sentence in sentences)
        {
            foreach (var comment in sentence.Comments)
            {
                writer.Row(comment);
            }

            var contractions = sentence.Contractions.ToDictionary(contraction => contraction.Start);
            foreach (var (index, word) in sentence.Words.Index())
            {
                var id = TsvWriter.Cell(index + 1);
                if (contractions.TryGetValue(index, out var token))
                {
                    writer.Row($"{id}-{TsvWriter.Cell(index + token.Length)}", token.Form, "_", "_", "_", "_", "_",
                        "_", "_", Spacing(sentence.Words[index + token.Length - 1]));
                }

                // Enhanced dependencies may point at empty nodes, which are not kept.
                var given = word.Columns ?? ["_", "_", "_", "_", "_", "_", "_", "_", "_", Spacing(word)];
                writer.Row(id, word.Form, word.Lemma ?? "_", word.Tag.Name(), given[4], given[5], given[6], given[7],
                    "_", given[9]);
            }

            writer.Row();
        }
    }

    private static string Spacing(AnnotatedWord word) => word.SpaceAfter ? "_" : "SpaceAfter=No";
}
