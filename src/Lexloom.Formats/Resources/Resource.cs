using Lexloom.Formats.Inputs;

namespace Lexloom.Formats.Resources;

/// <summary>A program's message in one language, under the key that it has in all of them.</summary>
internal readonly record struct Resource(string Key, string Text, int Line = 0);

internal sealed record ResourceFormat(string Name, Func<InputFile, IEnumerable<Resource>> Read);

internal sealed record ResourceFile(InputFile File, ResourceFormat Format);
