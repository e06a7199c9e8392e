using Lexloom.Corpora;
using Lexloom.Evaluation;
using Lexloom.Formats;
using Lexloom.Formats.Inputs;
using Lexloom.Languages;

namespace Lexloom.Benchmarks.Comparable;

/// <summary>The syntactic links that rules find over predicted tags, against those of the treebanks' trees.</summary>
internal static class RelationsSuite
{
    public static void Run(Bench bench)
    {
        MarkdownTable.Start("Syntactic relations by rule", "Language", "Precision", "Recall", "Left adjective",
            "Right adjective", "Noun modifier", "Subject", "Object", "N prep N", "V prep N");
        foreach (var code in bench.Sets("treebanks"))
        {
            var (language, rules) = (Language.Of(code), new RelationRules(code));
            var trees = ConlluReader.Read(InputFiles.One(bench.Data("treebanks", code, "test.conllu.gz"), new()))
                .ConvertAll(sentence => sentence.AsWritten(language.Tokenizer));
            var tagged = TaggedCorpus.Create(Corpus.OfWords(trees, code), language, new());
            List<SyntacticLink> gold = [], found = [], right = [];
            foreach (var (segment, tree) in trees.Index())
            {
                var (inTree, byRule) = (SyntacticLink.InTree(tree), new List<SyntacticLink>());
                rules.Find(tagged.Tags.Slice(tagged.Folded.Start(segment), tree.Count), byRule);
                gold.AddRange(inTree);
                found.AddRange(byRule);
                right.AddRange(byRule.Intersect(inTree));
            }

            MarkdownTable.Row(
            [
                code, $"{Accuracy.Share(right.Count, found.Count):F2}", $"{Accuracy.Share(right.Count, gold.Count):F2}",
                .. Enum.GetValues<Relation>().Select(relation => gold.Exists(link => link.Relation == relation)
                    ? $"{2.0 * Count(right, relation) / (Count(found, relation) + Count(gold, relation)):F2}" : ""),
            ]);
        }

        static int Count(List<SyntacticLink> links, Relation relation) =>
            links.Count(link => link.Relation == relation);
    }
}
