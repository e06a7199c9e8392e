using Lexloom.Languages;

namespace Lexloom.Formats.Bitexts;

/// <summary>Parses each spelling of a language once: a large file repeats a few of them millions of times.</summary>
internal sealed class LanguageCache
{
    private readonly Dictionary<string, string?> codes = [];

    /// <summary>A label that is no code is kept, so that it is listed rather than taken for any language.</summary>
    public string? this[string? label]
    {
        get
        {
            if (string.IsNullOrWhiteSpace(label))
            {
                return null;
            }

            return codes.TryGetValue(label, out var code) ? code : codes[label] = LanguageCode.Parse(label)
                ?? (label.Trim().ToLowerInvariant() is not (LanguageCode.Unknown or "*all*") and var other
                    ? other
                    : null);
        }
    }
}
