namespace Lexloom.Benchmarks;

/// <summary>Prints a table row by row as it is measured, ready to paste into the docs.</summary>
internal static class MarkdownTable
{
    public static void Start(string title, params string[] header)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(header);
        Row([.. header.Select((_, column) => column == 0 ? "---" : "--:")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
