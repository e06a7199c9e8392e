using System.Text;
using System.Xml;

namespace Lexloom.Formats.Xml;

/// <summary>Writes indented UTF-8 XML that is well-formed whatever the text holds.</summary>
internal sealed class XmlOutput(Stream stream, bool indent = true) : IDisposable
{
    private readonly XmlWriter writer = XmlWriter.Create(stream, new()
    {
        Encoding = new UTF8Encoding(false),
        Indent = indent,
        NewLineChars = "\n",
        NewLineHandling = NewLineHandling.Entitize,

        // After a failure, closing the open elements would make a cut-off file look whole.
        WriteEndDocumentOnClose = false,
    });

    private int mended;

    /// <param name="attributes">Names and values in turn. One with a null value is left out.</param>
    public XmlOutput Start(string name, params ReadOnlySpan<string?> attributes)
    {
        var space = attributes is ["xmlns", var given, ..] ? given : null;
        writer.WriteStartElement(name, space);
        for (var i = space is null ? 0 : 2; i < attributes.Length; i += 2)
        {
            if (attributes[i + 1] is { } value)
            {
                var colon = attributes[i]!.IndexOf(':');
                var prefix = colon < 0 ? null : attributes[i]![..colon];
                writer.WriteAttributeString(prefix, attributes[i]![(colon + 1)..], null, Mend(value));
            }
        }

        return this;
    }

    public XmlOutput End(int elements = 1)
    {
        for (var i = 0; i < elements; i++)
        {
            writer.WriteEndElement();
        }

        return this;
    }

    /// <summary>Writes an element with its text, or nothing if the text is null.</summary>
    public XmlOutput Leaf(string name, string? text, params ReadOnlySpan<string?> attributes)
    {
        if (text is not null)
        {
            Start(name, attributes).writer.WriteString(Mend(text));
            End();
        }

        return this;
    }

    /// <summary>Closes every open element, and warns if any text had to be changed.</summary>
    public void Finish(Action<string>? warn = null)
    {
        writer.WriteEndDocument();
        writer.Flush();
        stream.WriteByte((byte)'\n');
        if (mended > 0)
        {
            warn?.Invoke($"XML cannot hold control characters, so those in {Wording.Count(mended, "text")} "
                + "were written as spaces or hyphens.");
        }
    }

    public void Dispose() => writer.Dispose();

    private string Mend(string text)
    {
        if (text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF'))
        {
            // Half a surrogate pair becomes U+FFFD.
            text = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
        }

        if (!text.AsSpan().ContainsAny(XmlSanitizer.Illegal))
        {
            return text;
        }

        mended++;
        return string.Concat(
            text.Select(letter => XmlSanitizer.Illegal.Contains(letter) ? XmlSanitizer.Substitute(letter) : letter));
    }
}
