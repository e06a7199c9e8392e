using System.Text.Json.Serialization;
using Lexloom.Glossaries;
using Lexloom.Review.Projects;

namespace Lexloom.Review.Decisions;

/// <summary>What the page asks for. It names only what changes, so that two tabs do not overwrite each other.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(AcceptDecision), "accept")]
[JsonDerivedType(typeof(AcceptAllDecision), "acceptAll")]
[JsonDerivedType(typeof(SetStatusDecision), "status")]
[JsonDerivedType(typeof(EditTermDecision), "editTerm")]
[JsonDerivedType(typeof(TranslateDecision), "translate")]
[JsonDerivedType(typeof(AddTermDecision), "addTerm")]
[JsonDerivedType(typeof(DescribeDecision), "describe")]
[JsonDerivedType(typeof(MergeDecision), "merge")]
[JsonDerivedType(typeof(MergeTranslationDecision), "mergeTranslation")]
[JsonDerivedType(typeof(SplitDecision), "split")]
internal abstract record Decision
{
    /// <summary>The edits that carry it out on the entries as they are now.</summary>
    /// <exception cref="RefusalException">It does not fit them.</exception>
    public abstract Plan Plan(EntryStore entries);

    private protected static (StoredEntry Stored, Entry Entry) Load(EntryStore entries, long id) =>
        entries.Load(id) is { } stored && stored.Reviewed() is { } entry ? (stored, entry) : throw Step.Outdated();

    // Whoever approves a translation of a rejected term wants the term back.
    private protected static Edit[] Restoring(Entry entry) =>
        entry.Source.Status == TermStatus.Rejected ? [new Edit.SetStatus(null, TermStatus.Accepted)] : [];

    // Writers cut the term out of an example by its range.
    private protected static Example? Checked(Example? example) =>
        example is null || new[] { example.Source, example.Target }.All(one => one.Term.End.Value <= one.Text.Length)
            ? example
            : throw new RefusalException("The selection lies outside its example.");
}
