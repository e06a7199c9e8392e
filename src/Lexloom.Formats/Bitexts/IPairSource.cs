using Lexloom.Corpora;

namespace Lexloom.Formats.Bitexts;

/// <summary>Files that give pairs, and afterwards an account of them.</summary>
internal interface IPairSource
{
    /// <summary>The pairs, which are read only as they are taken.</summary>
    PairStream Stream(Job job);

    /// <summary>What was read and skipped, a sentence a line.</summary>
    IEnumerable<string> Summary();
}
