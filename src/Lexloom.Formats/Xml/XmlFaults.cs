using System.Text.RegularExpressions;
using System.Xml;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Xml;

/// <summary>Puts a failure of the XML parser into a user's words.</summary>
internal static partial class XmlFaults
{
    /// <param name="error">The parser's, or the one by which <see cref="XmlSanitizer"/> stops an endless node.</param>
    public static InputException Explain(Exception error, Place reached)
    {
        if (error is not XmlException fault)
        {
            return Limits.TooLong(reached);
        }

        var place = new Place(reached.Path, fault.LineNumber);
        var detail = Position().Replace(fault.Message, "").Trim();
        if (detail.Contains("end of file", StringComparison.OrdinalIgnoreCase) || detail.Contains("unclosed"))
        {
            return new(place, "The file is cut off: its XML ends too early.", "Export or copy it again.", error);
        }

        return detail.Contains("undeclared entity")
            ? new(place, $"{detail} Entities from a DTD are never expanded.", "Write the character itself.", error)
            : new(place, $"The XML is not well-formed: {detail}", "Mend this line, or export the file again.", error);
    }

    [GeneratedRegex(@"Line \d+, position \d+\.$")]
    private static partial Regex Position();
}
