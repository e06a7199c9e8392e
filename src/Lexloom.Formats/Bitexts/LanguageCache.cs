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

            if (!codes.TryGetValue(label, out var code))
            {
                var kept = label.Trim().ToLowerInvariant();
                code = LanguageCode.Parse(label) ?? (kept is LanguageCode.Unknown or "*all*" ? null : kept);
                codes[label] = code;
            }

            return code;
        }
    }
}
