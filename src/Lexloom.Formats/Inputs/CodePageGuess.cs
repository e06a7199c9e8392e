using System.Runtime.CompilerServices;
using System.Text;
using Lexloom.Languages;

namespace Lexloom.Formats.Inputs;

/// <summary>Picks the legacy code page that some bytes are most likely in.</summary>
internal static class CodePageGuess
{
    private const string Punctuation = "\u00A0«»“”„‘’–—…°€£©®™·•§×";

    // The commonest first, since the first wins a tie. Statistics need more text than a glossary has, but
    // under a wrong code page even a few words show letters that no one language has together.
    private static readonly (int[] Pages, string Languages, string Letters)[] Alphabets =
    [
        ([1252, 10000, 850], "fr", "àâæçéèêëîïôœùûü"),
        ([1252, 10000, 850], "de", "äöüßé"),
        ([1252, 10000, 850], "es ca gl it", "áéíóúüñ¿¡ºªàèìòùçï"),
        ([1252, 10000, 850], "pt", "áâãàçéêíóôõúºª"),
        ([1252], "nl sv fi da nb no nn", "åäöæøéëïü"),
        ([1250, 28592], "pl", "ąćęłńóśźż"),
        ([1250, 28592], "cs", "áčďéěíňóřšťúůýž"),
        ([1250, 28592], "sk", "áäčďéíĺľňóôšťúýž"),
        ([1250, 28592], "hu", "áéíóöőúüű"),
        ([1250, 28592], "hr sl bs", "čćđšž"),
        ([1250, 28592], "ro", "ăâîşţ"),
        ([1254], "tr", "çğıİöşüâî"),
        ([1257], "lt", "ąčęėįšųūž"),
        ([1257], "lv", "āčēģīķļņšūž"),
        ([1257], "et", "äöõüšž"),
        ([1252], "is", "áðéíóúýþæö"),
    ];

    private static readonly (int Page, string Languages)[] Scripts =
    [
        (1251, "ru uk be bg mk sr"), (1253, "el"), (1255, "he"), (1256, "ar fa ur"), (874, "th"), (932, "ja"),
        (949, "ko"), (950, "zh-Hant"), (936, "zh"),
    ];

    public static Encoding Of(byte[] sample, IReadOnlyList<string> languages)
    {
        // In the Latin script an accented letter mostly stands between plain ones.
        var high = sample.Count(value => value >= 0x80);
        var adjacent = sample.Zip(sample.Skip(1)).Count(pair => pair is ( >= 0x80, >= 0x80));
        return (adjacent > 0.4 * high ? OtherScript(sample, languages) : null) ?? Latin(sample, languages);
    }

    private static Encoding Latin(byte[] sample, IReadOnlyList<string> languages)
    {
        var expected = languages.Select(LanguageCode.Primary).ToList();
        byte[] high = [.. sample.Where(value => value >= 0x80)];
        var fits =
            from alphabet in Alphabets
            from page in alphabet.Pages.Index()
            let encoding = TextEncodings.CodePage(page.Item)
            let fitting = encoding.GetString(high).Count(letter => (alphabet.Letters + Punctuation).Contains(letter)
                || alphabet.Letters.Contains(char.ToLowerInvariant(letter)))
            let isExpected = alphabet.Languages.Split(' ').Intersect(expected).Any()
            let prior = (isExpected ? 0.3 : 0) + (page.Item == 1252 ? 0.04 : 0) - (page.Index > 0 ? 0.02 : 0)
            select (Encoding: encoding, Score: (double)fitting / high.Length + prior);
        return fits.MaxBy(fit => fit.Score).Encoding;
    }

    // Apart, so that the detector's assembly is loaded only when it is needed.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Encoding? OtherScript(byte[] sample, IReadOnlyList<string> languages)
    {
        var found = UtfUnknown.CharsetDetector.DetectFromBytes(sample).Detected;
        var detected = found is null ? null : TextEncodings.Named(found.EncodingName);
        var expected = Scripts.Where(script => script.Languages.Split(' ').Any(language => languages.Any(wanted =>
            LanguageCode.Matches(language, wanted) && (wanted, script.Page) is not ("zh", 950))));
        var usual = expected.Select(script => TextEncodings.CodePage(script.Page)).FirstOrDefault();
        var isOtherScript = detected?.GetString(sample)
            .Any(letter => letter > '\u036F' && char.IsLetter(letter)) is true;
        return isOtherScript && (usual is null || found!.Confidence > 0.9) ? detected : usual;
    }
}
