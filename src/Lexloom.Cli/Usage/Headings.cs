namespace Lexloom.Cli.Usage;

/// <summary>The headings under which the help of several commands lists their options.</summary>
internal static class Headings
{
    public const string Usual = "Options";
    public const string Reading = "Reading the input";
    public const string Models = "Saving and loading a model";
    public const string Research = "The published methods, for research";
    public const string Slurm = "On a Slurm cluster";
    public const string General = "General";
}
