using Lexloom.Spelling;

namespace Lexloom.Tests.Spelling;

public sealed class EditDistanceTests
{
    [Theory]
    [InlineData("kitten", "sitting", 3)]
    [InlineData("", "abc", 3)]
    [InlineData("abc", "", 3)]
    [InlineData("guet", "gut", 1)]
    [InlineData("same", "same", 0)]
    public void Counts_the_fewest_edits(string first, string second, int expected) =>
        Assert.Equal(expected, EditDistance.Between(first, second));
}
