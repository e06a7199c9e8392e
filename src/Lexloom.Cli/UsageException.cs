namespace Lexloom.Cli;

/// <summary>Options that cannot work as given. The message says what to change, and is fit to show.</summary>
internal sealed class UsageException(string message) : Exception(message);
