using Lexloom.Cli.Desktop;

namespace Lexloom.Tests.Cli;

public sealed class LaunchTests
{
    [Theory]
    [InlineData(true, "DISPLAY=:0", "/dev/null", "socket:[7]")]
    [InlineData(true, "WAYLAND_DISPLAY=wayland-0 TERM=linux", "/dev/null", "/home/user/.xsession-errors")]
    [InlineData(false, "DISPLAY=:0 TERM=xterm", "/dev/pts/0", "/dev/pts/0")]
    [InlineData(false, "DISPLAY=:0 TERM=xterm", "/dev/null", "/home/user/help.txt")]
    [InlineData(false, "DISPLAY=:0", "/dev/null", "pipe:[7]")]
    [InlineData(false, "DISPLAY=:0", "socket:[6]", "socket:[7]")]
    [InlineData(false, "CI=true", "/dev/null", "/var/log/job")]
    public void On_linux_only_a_start_with_a_display_and_nobody_reading_is_a_double_click(bool expected,
        string variables, string input, string output) =>
        Assert.Equal(expected, Launch.IsFromFileManager(Variables(variables), input, output));

    [Theory]
    [InlineData(true, "_=/Applications/lexloom/lexloom PWD=/Users/user")]
    [InlineData(false, "_=/usr/local/bin/lexloom PWD=/Users/user")]
    [InlineData(false, "_=./lexloom PWD=/Users/user")]
    [InlineData(false, "_=/Users/user/./lexloom PWD=/Users/user")]
    [InlineData(false, "_=/Applications/lexloom/lexloom PWD=/Users/user/work")]
    public void On_macos_only_a_whole_path_in_the_home_folder_is_a_double_click(bool expected, string variables) =>
        Assert.Equal(expected, Launch.IsFromFinder(Variables($"{variables} HOME=/Users/user PATH=/usr/local/bin/")));

    [Fact]
    public void No_arguments_in_a_pipe_print_the_help() => Assert.Equal(Tool.Run("--help"), Tool.Run());

    [Fact]
    public void A_file_in_place_of_a_command_gets_advice()
    {
        var result = Tool.Run(typeof(LaunchTests).Assembly.Location);
        Assert.Equal(2, result.Code);
        Assert.Contains("'lexloom review' opens it", result.Error);
    }

    private static Func<string, string> Variables(string settings) => settings.Split(' ')
        .Select(setting => setting.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]).GetValueOrDefault;
}
