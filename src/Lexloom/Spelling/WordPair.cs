namespace Lexloom.Spelling;

/// <summary>A word of a dialect, an old spelling or a close language, and its counterpart in the target.</summary>
public readonly record struct WordPair(string Source, string Target);
