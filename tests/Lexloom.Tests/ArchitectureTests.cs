using NetArchTest.Rules;

namespace Lexloom.Tests;

public sealed class ArchitectureTests
{
    // A folder may use only those in the rows above it.
    private static readonly string[][] Layers =
    [
        ["Storage"], ["Steps"], ["Statistics"], ["Text"], ["Languages"], ["Corpora"], ["Terms"], ["Spelling"],
        ["Alignment"], ["Glossaries"], ["Senses"], ["Checking"], ["Parallel", "Comparable", "Cognates"], ["Choosing"],
        ["Evaluation"],
    ];

    private static Types Library => Types.InAssembly(typeof(InputException).Assembly);

    [Fact]
    public void A_folder_uses_only_those_above_it()
    {
        var breaches =
            from row in Layers.Index()
            from folder in row.Item
            from forbidden in Layers[row.Index..].SelectMany(names => names).Where(name => name != folder)
            from type in Library.That().ResideInNamespace($"Lexloom.{folder}")
                .And().HaveDependencyOnAny($"Lexloom.{forbidden}").GetTypes()
            select $"{type.FullName} uses {forbidden}";
        Assert.Empty(breaches);
    }

    [Fact]
    public void Every_folder_has_its_place_in_the_order()
    {
        var folders = typeof(InputException).Assembly.GetTypes()
            .Select(type => type.Namespace?.Split('.') is ["Lexloom", var folder, ..] ? folder : null)
            .OfType<string>();
        Assert.Empty(folders.Except(Layers.SelectMany(names => names)));
    }

    [Fact]
    public void The_library_knows_no_console_and_no_document_format() => Assert.Empty(
        Library.That().HaveDependencyOnAny("System.Console", "System.Xml").GetTypes().Select(type => type.FullName));
}
