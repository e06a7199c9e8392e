using System.CommandLine;
using System.Globalization;
using System.Numerics;

namespace Lexloom.Cli;

/// <summary>Options whose value must lie in a range, with a message that gives the range.</summary>
internal static class NumberOption
{
    public static Option<int> AtLeast(int least, string name, string valueName, string description) =>
        Create(name, valueName, description, least, int.MaxValue, $"a whole number of {least} or more");

    public static Option<int> Port(string name, string description) =>
        Create(name, "N", description, 0, (int)ushort.MaxValue, $"a whole number from 0 to {ushort.MaxValue}");

    public static Option<double> Between(double least, double most, string name, string valueName,
        string description) =>
        Create(name, valueName, description, least, most, $"a number from {least} to {most}");

    private static Option<T> Create<T>(string name, string valueName, string description, T least, T most,
        string expected)
        where T : struct, INumber<T> => new(name)
        {
            Description = description,
            HelpName = valueName,
            CustomParser = result =>
            {
                var text = result.Tokens[0].Value;
                if (!T.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                    || !(value >= least && value <= most))
                {
                    result.AddError($"{name} takes {expected}, not '{text}'.");
                }

                return value;
            },
        };
}
