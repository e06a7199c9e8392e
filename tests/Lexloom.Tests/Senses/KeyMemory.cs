using Lexloom.Corpora;
using Lexloom.Tests.Parallel;

namespace Lexloom.Tests.Senses;

/// <summary>A small English-French memory in which "key" has two senses, and "layout" two synonyms.</summary>
internal static class KeyMemory
{
    private static readonly (string English, string French)[] Endings =
    [
        ("now", "maintenant"), ("today", "aujourd'hui"), ("again", "encore"), ("here", "ici"),
        ("tomorrow", "demain"), ("slowly", "lentement"),
    ];

    private static readonly (string English, string French)[] Keyboard =
    [
        ("Press this key on the keyboard", "Pressez cette touche sur le clavier"),
        ("Press a key with your finger", "Pressez une touche avec votre doigt"),
        ("Your finger holds a key of the keyboard", "Votre doigt tient une touche du clavier"),
    ];

    private static readonly (string English, string French)[] Secrets =
    [
        ("Encrypt the message with this key", "Chiffrez le message avec cette clé"),
        ("A key protects the certificate and the message", "Une clé protège le certificat et le message"),
    ];

    public static List<SegmentPair> Pairs() =>
    [
        .. SampleMemory.Pairs(),
        .. SampleMemory.With("layout", "disposition").Take(4),
        .. from frame in Keyboard.Concat(Secrets)
           from ending in Endings
           select new SegmentPair($"{frame.English} {ending.English}.", $"{frame.French} {ending.French}."),
    ];

    /// <summary>The same pairs with other words for the two senses of "key", as if in another language.</summary>
    public static Bitext With(string keyboard, string secret, string language) => new(Pairs().Select(pair =>
        pair with { Target = pair.Target.Replace("touche", keyboard).Replace("clé", secret) }), "en", language);
}
