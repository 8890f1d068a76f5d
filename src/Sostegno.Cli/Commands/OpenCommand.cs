using System.CommandLine;
using System.Globalization;
using Sostegno.Cli.Output;
using Sostegno.Web;
using Sostegno.Web.Hosting;

namespace Sostegno.Cli.Commands;

/// <summary><c>open [FILE]</c>: serves the app until it is stopped. The address alone goes to standard output.</summary>
internal static class OpenCommand
{
    public static Command Create(Terminal terminal)
    {
        var (file, port, noBrowser) = (Options.Optional("FILE"), Options.Text("--port", "N"), Options.Flag("--no-browser"));
        return new Command("open") { file, port, noBrowser }.RunsWithGrid(terminal, call => Run(terminal, call.GetValue(file), call.GetValue(port), !call.GetValue(noBrowser)));
    }

    private static Exit Run(Terminal terminal, string? file, string? typedPort, bool browser)
    {
        ushort port = Server.UsualPort;
        if (typedPort is not null && !ushort.TryParse(typedPort, NumberStyles.None, CultureInfo.InvariantCulture, out port)) return terminal.Refuse("open.bad_port");

        var options = new AppOptions { Port = port, Language = terminal.ChosenLanguage, Sites = terminal.Sites, Fault = fault => terminal.Fault(fault) };
        try
        {
            Serve(terminal, options, file, browser).GetAwaiter().GetResult();
            return Exit.Done;
        }
        catch (RefusalException refusal)
        {
            return terminal.Refuse("error.usage", refusal.In(terminal.Language));
        }
    }

    private static async Task Serve(Terminal terminal, AppOptions options, string? file, bool browser)
    {
        await using Server server = await Server.Start(options);
        Uri address = string.IsNullOrEmpty(file) ? server.Address : server.Open(file);
        if (options.Port != 0 && options.Port != address.Port) terminal.Error.Line(terminal.Text("open.other_port", options.Port));
        terminal.Error.Line(terminal.Text("open.running"));
        terminal.Out.Line(address.AbsoluteUri);
        if (browser && !Desktop.TryBrowse(address)) terminal.Error.Line(terminal.Text("open.no_browser"));

        await server.Stopped();
    }
}
