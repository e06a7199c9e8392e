using System.Text;
using System.Xml;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Xml;

/// <summary>Walks an XML file by local names, forward only. No DTD or entity is ever opened or expanded.</summary>
internal sealed class XmlInput : IDisposable
{
    private const int LinesListed = 1000;

    private readonly InputFile file;
    private readonly XmlSanitizer sanitizer;
    private readonly XmlReader reader;
    private readonly SortedSet<int> controlLines = [];
    private readonly char[] chunk = new char[4096];

    /// <summary>Stands on the root element.</summary>
    public XmlInput(InputFile file)
    {
        this.file = file;
        sanitizer = new(file.OpenText(XmlHead.EncodingOf(file)), NoteControl);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            CheckCharacters = false,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            CloseInput = true,
        };
        reader = XmlReader.Create(sanitizer, settings,
            new XmlParserContext(null, new AnyPrefix(), null, XmlSpace.None));
        try
        {
            while (Read() && !IsElement)
            {
            }
        }
        catch
        {
            reader.Dispose();
            throw;
        }
    }

    public string Name => reader.LocalName;

    public int Depth => reader.Depth;

    public bool IsElement => reader.NodeType == XmlNodeType.Element;

    public Place Place => new(file.Name, ((IXmlLineInfo)reader).LineNumber);

    /// <summary>The current element's attribute with this local name, whatever its prefix.</summary>
    public string? Attribute(string name)
    {
        string? value = null;
        for (var more = reader.MoveToFirstAttribute(); more && value is null; more = reader.MoveToNextAttribute())
        {
            value = reader.LocalName == name ? reader.Value : null;
        }

        reader.MoveToElement();
        return value;
    }

    /// <summary>Stops at each child of the current element. What the caller leaves unread is skipped.</summary>
    public IEnumerable<string> Children() => Elements(levels: 1);

    /// <summary>Stops at each element inside the current one, except inside those that the caller reads.</summary>
    public IEnumerable<string> Descendants() => Elements(Limits.Depth);

    /// <summary>All the text inside the current element, as it is.</summary>
    public string Text()
    {
        var text = new StringBuilder();
        for (var depth = Enter(); Next(depth);)
        {
            AppendText(text);
        }

        return text.ToString();
    }

    /// <summary>Starts a walk over the current element's content with <see cref="Next"/>.</summary>
    public int Enter() => reader.IsEmptyElement ? -1 : reader.Depth;

    /// <summary>Moves to the next node; false at the end of the element that was entered.</summary>
    public bool Next(int entered) => entered >= 0 && Read() && reader.Depth > entered;

    /// <summary>Adds the current node, if it is text.</summary>
    public void AppendText(StringBuilder text)
    {
        if (reader.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
        {
            return;
        }

        try
        {
            for (int count; (count = reader.ReadValueChunk(chunk, 0, chunk.Length)) > 0;)
            {
                // These came as character references, such as &#x1E;.
                var rest = chunk.AsSpan(0, count);
                for (int next; (next = rest.IndexOfAny(XmlSanitizer.Illegal)) >= 0; rest = rest[next..])
                {
                    NoteControl(Place.Line);
                    rest[next] = XmlSanitizer.Substitute(rest[next]);
                }

                if (text.Append(chunk, 0, count).Length > Limits.SegmentLength)
                {
                    throw Limits.TooLong(Place);
                }
            }
        }
        catch (Exception error) when (error is XmlException or InvalidDataException)
        {
            throw XmlFaults.Explain(error, Place);
        }
    }

    /// <summary>
    /// Reads what follows the root, where a second document would otherwise be lost, and gives warnings.
    /// </summary>
    public void Finish()
    {
        while (Read())
        {
        }

        if (controlLines.Count > 0)
        {
            file.Warn(0, $"Control characters that XML does not allow, on line{(controlLines.Count > 1 ? "s" : "")} "
                + $"{Wording.List(controlLines, 10)}, were read as spaces or hyphens.");
        }
    }

    public void Dispose() => reader.Dispose();

    private IEnumerable<string> Elements(int levels)
    {
        for (var depth = Enter(); Next(depth);)
        {
            if (IsElement && reader.Depth <= depth + levels)
            {
                yield return Name;
            }
        }
    }

    private bool Read()
    {
        try
        {
            sanitizer.Taken = 0;
            var hasNode = reader.Read();
            return reader.Depth <= Limits.Depth ? hasNode : throw Limits.TooDeep(Place);
        }
        catch (Exception error) when (error is XmlException or InvalidDataException)
        {
            throw XmlFaults.Explain(error, Place);
        }
    }

    private void NoteControl(int line)
    {
        if (controlLines.Count < LinesListed)
        {
            controlLines.Add(line);
        }
    }

    /// <summary>Lets a prefix that was never declared pass, since names are matched without their namespace.</summary>
    private sealed class AnyPrefix() : XmlNamespaceManager(new NameTable())
    {
        public override string LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? prefix;
    }
}
