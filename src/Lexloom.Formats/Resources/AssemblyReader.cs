using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Resources;

/// <summary>Reads the string resources of a .NET assembly as data. Nothing is loaded or deserialised.</summary>
internal static class AssemblyReader
{
    private const uint ResourcesMagic = 0xBEEFCACE;
    private const int StringTypeCode = 1;

    public static IEnumerable<Resource> Read(InputFile file)
    {
        try
        {
            using var image = new PEReader(file.OpenSeekable());
            return image.HasMetadata
                ? [.. Strings(image).OrderBy(resource => resource.Key, StringComparer.Ordinal)]
                : [];
        }
        catch (Exception error) when (error is BadImageFormatException or ArgumentException or OverflowException
            or InvalidOperationException)
        {
            throw new InputException(new(file.Name), "This is not a .NET assembly, or it is damaged.",
                "Build or install it again.", error);
        }
    }

    private static IEnumerable<Resource> Strings(PEReader image)
    {
        var metadata = image.GetMetadataReader(MetadataReaderOptions.None);
        var culture = metadata.IsAssembly ? metadata.GetString(metadata.GetAssemblyDefinition().Culture) : "";
        foreach (var resource in metadata.ManifestResources.Select(metadata.GetManifestResource)
            .Where(one => one.Implementation.IsNil))
        {
            // App.Strings.fr.resources translates App.Strings.resources.
            var set = metadata.GetString(resource.Name)
                .Replace($".{culture}.resources", ".resources", StringComparison.OrdinalIgnoreCase);
            if (set.EndsWith(".resources", StringComparison.Ordinal))
            {
                var section = image.GetSectionData(
                    image.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress);
                var start = checked((int)resource.Offset);
                var blob = section.GetReader(start + sizeof(int), section.GetReader(start, sizeof(int)).ReadInt32());
                foreach (var one in ReadSet(blob, set[..^".resources".Length]))
                {
                    yield return one;
                }
            }
        }
    }

    // The layout is that of System.Resources.RuntimeResourceSet. ResourceReader would refuse a set with pictures in it.
    private static List<Resource> ReadSet(BlobReader blob, string set)
    {
        if (blob.Length < 12 || blob.ReadUInt32() != ResourcesMagic)
        {
            return [];
        }

        _ = blob.ReadInt32();
        var headerLength = blob.ReadInt32();
        blob.Offset += headerLength;
        var (version, count, typeCount) = (blob.ReadInt32(), blob.ReadInt32(), blob.ReadInt32());
        var types = new List<string>();
        while (types.Count < typeCount)
        {
            types.Add(ReadString(ref blob, Encoding.UTF8));
        }

        // A hash and a position for each name come next, and are not needed to read them all.
        blob.Align(8);
        blob.Offset += checked(count * 2 * sizeof(int));
        var values = blob.ReadInt32();
        var resources = new List<Resource>();
        for (var i = 0; i < count; i++)
        {
            var name = ReadString(ref blob, Encoding.Unicode);
            var position = values + blob.ReadInt32();
            var value = blob;
            value.Offset = position;
            var type = ReadNumber(ref value);
            var isString = version == 1
                ? types.ElementAtOrDefault(type)?.Split(',')[0] == "System.String"
                : type == StringTypeCode;
            if (isString && name is not ['>', '>', ..])
            {
                resources.Add(new($"{set}/{name}", ReadString(ref value, Encoding.UTF8)));
            }
        }

        return resources;
    }

    private static string ReadString(ref BlobReader blob, Encoding encoding) =>
        encoding.GetString(blob.ReadBytes(ReadNumber(ref blob)));

    /// <summary>Seven bits a byte, the lowest first.</summary>
    private static int ReadNumber(ref BlobReader blob)
    {
        var number = 0;
        for (int shift = 0, next = 0x80; next >= 0x80; shift += 7)
        {
            next = blob.ReadByte();
            number |= (next & 0x7F) << shift;
        }

        return number;
    }
}
