namespace Lexloom.Formats;

/// <summary>
/// The formats that a glossary can be written in. Those named for a tool obey the rules of its importer.
/// </summary>
public enum GlossaryFormat
{
    /// <summary>Tab-separated text with a header and no quoting.</summary>
    Tsv,

    /// <summary>CSV for a spreadsheet, with a guard on text that would be run as a formula.</summary>
    Csv,

    /// <summary>An Excel workbook to review.</summary>
    Xlsx,

    /// <summary>TBX-Basic 2008, which most tools load.</summary>
    Tbx,

    /// <summary>TBX-Basic v3 (ISO 30042:2019).</summary>
    Tbx3,

    /// <summary>Everything on each entry, evidence included.</summary>
    Json,

    /// <summary>An OmegaT text glossary.</summary>
    OmegaT,

    /// <summary>TBX for Weblate, or CSV or XLSX by extension.</summary>
    Weblate,

    /// <summary>CSV for memoQ, or XLSX by extension.</summary>
    MemoQ,

    /// <summary>CSV for MultiTerm and Trados, or XLSX by extension.</summary>
    MultiTerm,

    /// <summary>CSV for Crowdin, or XLSX or TBX by extension.</summary>
    Crowdin,

    /// <summary>TSV for DeepL, or CSV by extension.</summary>
    DeepL,

    /// <summary>TSV for Google Cloud Translation, or CSV or TMX by extension.</summary>
    Google,

    /// <summary>CSV for Amazon Translate, or TSV or TMX by extension.</summary>
    Amazon,

    /// <summary>Pairs of lower-case words, as in the MUSE dictionaries.</summary>
    Muse,
}
