namespace Lexloom;

/// <summary>A fault in a user's file. The message names file, line, cause and remedy, and is fit to show.</summary>
/// <param name="cause">What is wrong, as a sentence.</param>
/// <param name="remedy">What the user can do about it, as a sentence.</param>
public sealed class InputException(Place place, string cause, string remedy, Exception? inner = null)
    : Exception($"{place}: {cause} {remedy}", inner)
{
    /// <summary>Where the fault is.</summary>
    public Place Place { get; } = place;

    /// <summary>What is wrong.</summary>
    public string Cause { get; } = cause;

    /// <summary>What the user can do about it.</summary>
    public string Remedy { get; } = remedy;
}
