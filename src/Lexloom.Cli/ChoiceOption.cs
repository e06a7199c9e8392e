using System.CommandLine;
using System.Text.Json;

namespace Lexloom.Cli;

/// <summary>Options whose value is one of an enum's, named in lower case with hyphens: <c>one-to-one</c>.</summary>
internal static class ChoiceOption
{
    public static Option<T> Of<T>(string name, string description, T usual)
        where T : struct, Enum
    {
        var choices = Choices(typeof(T));
        var names = string.Join(", ", choices.Keys);
        return new(name)
        {
            Description = $"{description}: {names}. [default: {NameOf(usual)}]",
            HelpName = "NAME",
            CustomParser = result =>
            {
                if (!choices.TryGetValue(result.Tokens[0].Value, out var value))
                {
                    result.AddError($"{name} takes one of {names}, not '{result.Tokens[0].Value}'.");
                }

                return value is T chosen ? chosen : usual;
            },
        };
    }

    /// <summary>An option that takes several choices, with commas between them.</summary>
    public static Option<T[]> List<T>(string name, string description)
        where T : struct, Enum
    {
        var choices = Choices(typeof(T));
        var names = string.Join(", ", choices.Keys);
        return new(name)
        {
            Description = $"{description}: {names}.",
            HelpName = "NAME,...",
            CustomParser = result =>
            {
                var given = result.Tokens.SelectMany(token => token.Value.Split(',', StringSplitOptions.TrimEntries));
                foreach (var unknown in given.Where(one => !choices.ContainsKey(one)))
                {
                    result.AddError($"{name} takes any of {names}, not '{unknown}'.");
                }

                return [.. given.Select(choices.GetValueOrDefault).OfType<T>()];
            },
        };
    }

    public static string NameOf(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    // Not generic, since a dictionary for each enum would have to be compiled at every start.
    private static Dictionary<string, Enum> Choices(Type type) => Enum.GetNames(type)
        .Select(name => (Enum)Enum.Parse(type, name)).ToDictionary(NameOf, StringComparer.OrdinalIgnoreCase);
}
