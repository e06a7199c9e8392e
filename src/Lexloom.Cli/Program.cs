using System.Globalization;
using Lexloom.Cli;

// Messages are English, so their numbers are too, and output never depends on the machine's locale.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;

using var interrupt = new Interrupt();
return Application.Run(args, Terminal.OfProcess(), MemoryOption.LimitProcess, interrupt.Token);
