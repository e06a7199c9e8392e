using System.Globalization;
using System.Runtime.CompilerServices;

namespace Lexloom.Tests;

internal static class TestCulture
{
    // Tests call the tool below its entry point, which is where it sets the culture of its messages.
    [ModuleInitializer]
    public static void UseInvariant()
    {
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.InvariantCulture;
    }
}
