using Lexloom.Formats.Bitexts;
using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Documents.Pairing;

/// <summary>Reads the documents that are to be paired, and reports those that it passes over.</summary>
internal sealed class DocumentLoader(PairingOptions options, ReadReport report, Job job)
{
    /// <summary>
    /// A folder often holds a PDF beside the file it was made from. Counting both would double its evidence.
    /// </summary>
    public List<InputFile> WithoutCopies(List<InputFile> files)
    {
        var copies = files.Where(file => file.WasFound).GroupBy(file => Path.ChangeExtension(file.PlainName, null))
            .SelectMany(versions => versions.Where(DocumentReader.IsDocument)
                .OrderBy(file => (file.Extension == ".pdf", DocumentReader.IsPlainText(file))).Skip(1))
            .ToList();
        copies.ForEach(file => report.PassOver(file, "that are also there in another format"));
        return [.. files.Except(copies)];
    }

    /// <summary>The documents that have text. Any other is an error if the user named it.</summary>
    public List<Document> Read(List<InputFile> files)
    {
        var documents = new List<Document>();
        foreach (var (index, file) in files.Index())
        {
            job.Report("Reading documents", (double)index / files.Count);
            report.Attempt(file, () => Add(file, documents));
            file.Forget();
        }

        job.Report("Reading documents", 1);
        return documents;
    }

    private void Add(InputFile file, List<Document> documents)
    {
        var document = options.IsSplit
            ? DocumentReader.ReadSplit(file)
            : DocumentReader.Read(file, options.Reading.QuotesCode);
        if (document.Blocks.Count > 0)
        {
            documents.Add(document);
        }
        else if (file.WasFound)
        {
            report.PassOver(file, "with no text");
        }
        else
        {
            throw new InputException(new(file.Name), "No text was found in it.",
                "Check that this is the right file. Code, pictures and navigation are not read.");
        }
    }
}
