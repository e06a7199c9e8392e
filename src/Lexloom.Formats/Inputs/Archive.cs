using System.IO.Compression;

namespace Lexloom.Formats.Inputs;

/// <summary>The members of a ZIP file, which is also what Office and OpenDocument files are.</summary>
internal static class Archive
{
    public static bool IsZip(InputFile file) => file.Head is [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..];

    /// <summary>Whether it is a bundle of files, rather than one document that is packed as a ZIP file.</summary>
    public static bool IsPlainZip(InputFile file) => IsZip(file) && (file.Extension == ".zip"
        || !Members(file).Any(member => member.Name[file.Name.Length..] is "/[Content_Types].xml" or "/mimetype"));

    /// <summary>The members in the order of their names. Nothing is unpacked until it is read.</summary>
    public static List<InputFile> Members(InputFile file) => InputFile.Guarded(file.Name, () =>
    {
        using var zip = new ZipArchive(file.OpenSeekable());

        // A member is never read past the length that it declares, so this bounds the work.
        if (zip.Entries.Sum(entry => Math.Abs((double)entry.Length)) > Limits.Unpacked(file.Length))
        {
            throw Limits.TooExpanded(new(file.Name));
        }

        if (zip.Entries.Any(entry => entry.IsEncrypted))
        {
            throw new InputException(new(file.Name), "The archive has a password.", "Unpack it and give the files.");
        }

        return zip.Entries.Index()
            .Where(entry => entry.Item.Name.Length > 0)
            .OrderBy(entry => entry.Item.FullName, StringComparer.Ordinal)
            .Select(entry => new InputFile($"{file.Name}/{entry.Item.FullName.Replace('\\', '/')}",
                () => OpenMember(file, entry.Index), entry.Item.Length, file.Settings)
            { WasFound = true })
            .ToList();
    });

    private static PullStream OpenMember(InputFile file, int index)
    {
        var zip = new ZipArchive(file.OpenSeekable());
        try
        {
            return new(zip.Entries[index].Open().Read, zip);
        }
        catch
        {
            zip.Dispose();
            throw;
        }
    }
}
