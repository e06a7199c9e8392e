using Lexloom.Corpora;
using Lexloom.Terms;

namespace Lexloom.Tests.Terms;

/// <summary>Small corpora for the tests of terms.</summary>
internal static class Sample
{
    public static TaggedCorpus Corpus(string language, params string[] segments) =>
        TaggedCorpus.Create(segments, language, new(threads: 1));

    public static List<FoundTerm> Terms(string language, params string[] segments) =>
        TermFinder.Find(Corpus(language, segments), new(), new(threads: 1));

    /// <summary>A corpus that uses a term in three sentences, and another phrase in one.</summary>
    public static List<FoundTerm> TermsWith(string language, string term, string other)
    {
        string[] frames = language switch
        {
            "fr" => ["Nous étudions ce {0}.", "Il parle de ce {0}, hélas.", "Voici un {0}."],
            "es" => ["Estudiamos esta {0}.", "Ella habla de esta {0}, claro.", "Es una {0}."],
            "de" => ["Wir prüfen die {0}.", "Er kennt die {0}, leider.", "Das ist die {0}."],
            _ => ["We study the {0}.", "She knows the {0}, sadly.", "This is the {0}."],
        };
        return Terms(language,
            [.. frames.Select(frame => frame.Replace("{0}", term)), frames[0].Replace("{0}", other)]);
    }

    /// <summary>The first place where a corpus has a text.</summary>
    public static Phrase Find(TaggedCorpus corpus, string text) =>
        TermLocator.Find(corpus, [text], new(threads: 1)).First(match => match.IsExact).Phrase;
}
