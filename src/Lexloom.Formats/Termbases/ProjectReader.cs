using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Termbases;

/// <summary>Lets a review project stand wherever a glossary can. The database itself is the tool's to open.</summary>
internal static class ProjectReader
{
    public static bool Recognizes(InputFile file) => file.Extension == ".lexloom";

    public static IEnumerable<Concept> Read(InputFile file)
    {
        if (file.Settings.ReadProject is not { } read)
        {
            throw new InputException(new(file.Name), "This is a review project, which cannot be read here.",
                "Save its glossary with lexloom convert, and give that.");
        }

        if (file.Name != file.PlainName || !File.Exists(file.Name))
        {
            throw new InputException(new(file.Name), "A project cannot be read while it is packed.", "Unpack it.");
        }

        return GlossaryJson.Concepts(read(file.Name), new(file.Name));
    }
}
