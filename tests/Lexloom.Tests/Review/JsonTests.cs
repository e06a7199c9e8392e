using System.Text.Json;
using System.Text.Json.Serialization;
using Lexloom.Formats.Termbases;
using Lexloom.Review.Projects;
using Lexloom.Review.Server;

namespace Lexloom.Tests.Review;

public sealed class JsonTests
{
    [Fact]
    public void Every_enum_of_a_glossary_a_project_and_the_page_is_written_by_name()
    {
        (Type Owner, JsonSerializerOptions Options)[] contracts =
            [(typeof(GlossaryJson), GlossaryJson.Options.Value), (typeof(Json), Json.Options),
                (typeof(Replies), Replies.Options)];
        Assert.All(contracts, contract =>
        {
            var context = contract.Owner.GetNestedTypes(System.Reflection.BindingFlags.NonPublic)
                .Single(type => type.IsSubclassOf(typeof(JsonSerializerContext)));
            var enums = context.GetProperties().SelectMany(property => property.PropertyType.GenericTypeArguments)
                .Where(type => type.IsEnum).ToList();
            Assert.NotEmpty(enums);
            Assert.All(enums, type => Assert.StartsWith("\"",
                JsonSerializer.Serialize(Enum.GetValues(type).GetValue(0), type, contract.Options)));
        });
    }
}
