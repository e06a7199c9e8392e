using System.Globalization;

namespace Lexloom;

/// <summary>Where something stands in a user's file.</summary>
/// <param name="Path">The file as the user named it.</param>
/// <param name="Line">Counted from 1; 0 where the format has no lines, or the whole file is meant.</param>
public readonly record struct Place(string Path, int Line = 0)
{
    /// <summary>The segment's id or resource key, where the format has one.</summary>
    public string? Id { get; init; }

    /// <summary><c>path:line</c>, which editors and terminals can open.</summary>
    public override string ToString() =>
        Line > 0 ? string.Create(CultureInfo.InvariantCulture, $"{Path}:{Line}") : Path ?? "";
}
