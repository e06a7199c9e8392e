namespace Lexloom.Review;

/// <summary>A request of the page that cannot be met. The message says why, and is fit to show.</summary>
internal sealed class RefusalException(string message) : Exception(message);
