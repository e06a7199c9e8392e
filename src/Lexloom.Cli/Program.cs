using System.Globalization;
using Lexloom.Cli;
using Lexloom.Cli.Desktop;

var profile = StartupProfile.Start(args);

// Messages are English, so their numbers are too, and output never depends on the machine's locale.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

using var interrupt = new Interrupt();
var code = Launch.IsFromDesktop(args)
    ? DesktopReview.Run(args, Terminal.OfProcess(), interrupt.Token)
    : Application.Run(args, Terminal.OfProcess(), MemoryOption.LimitProcess, interrupt.Token);
profile?.Finish(isTypical: code < ExitCode.Unusable);
return code;
