using System.Text;
using Lexloom.Text;
using Mono.Cecil;

namespace Lexloom.Tests.Text;

public sealed class NormalizationTests
{
    public static TheoryData<NormalizationForm> Forms => [.. Enum.GetValues<NormalizationForm>()];

    [Theory]
    [InlineData("e\u0301te\u0301", NormalizationForm.FormC, "\u00E9t\u00E9")]
    [InlineData("\u1E0B\u0323", NormalizationForm.FormC, "\u1E0D\u0307")]
    [InlineData("\u1112\u1161\u11AB", NormalizationForm.FormC, "\uD55C")]
    [InlineData("\u0958", NormalizationForm.FormC, "\u0915\u093C")]
    [InlineData("\u1EC7", NormalizationForm.FormD, "e\u0323\u0302")]
    [InlineData("\uFB01\u00B2", NormalizationForm.FormKC, "fi2")]
    public void Known_texts_take_their_forms(string text, NormalizationForm form, string expected) =>
        Assert.Equal(expected, text.NormalizeSafely(form));

    [Fact]
    public void Half_a_surrogate_pair_stays() =>
        Assert.Equal("\uD83D\u00E9\uDC00", "\uD83De\u0301\uDC00".NormalizeSafely(NormalizationForm.FormC));

    [Theory] // The tests run with ICU, which the tool does not.
    [MemberData(nameof(Forms))]
    public void Characters_and_their_mixtures_agree_with_icu(NormalizationForm form)
    {
        string[] known = [.. Enumerable.Range(0, 0x30000)
            .Where(code => code < 0x250 || NormalizationTable.TraitsOf(code) != 0).Select(char.ConvertFromUtf32)];
        var marks = Array.FindAll(known, one => NormalizationTable.ClassOf(char.ConvertToUtf32(one, 0)) > 0);
        var random = new Random(1);
        var mixtures = known.Select(one => one.Normalize(NormalizationForm.FormD)
            .Insert(char.IsSurrogate(one.Normalize(NormalizationForm.FormD)[0]) ? 2 : 1,
                string.Concat(random.GetItems(marks, random.Next(3)))) + random.GetItems(known, 1)[0]);

        // Unicode has since added characters that the table lacks, but none below this.
        var early = Enumerable.Range(0, 0x800).Select(char.ConvertFromUtf32);
        Assert.DoesNotContain(early.Concat(known).Concat(mixtures),
            text => text.NormalizeSafely(form) != text.Normalize(form));
    }

    [Fact]
    public void No_code_asks_the_machine_to_normalize() => Assert.Empty(
        from name in (string[])["Lexloom", "Lexloom.Formats", "Lexloom.Review", "Lexloom.Cli"]
        from member in ModuleDefinition.ReadModule(Path.Join(AppContext.BaseDirectory, $"{name}.dll"),
            new() { InMemory = true }).GetMemberReferences()
        where member is { DeclaringType.Namespace: "System", Name: "Normalize" or "IsNormalized" or "TryNormalize" }
        select $"{name} calls {member}");
}
