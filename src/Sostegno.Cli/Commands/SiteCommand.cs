using System.CommandLine;
using Sostegno.Cli.Output;
using Sostegno.Files.Hazard;
using Sostegno.Files.Reading;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Results;

namespace Sostegno.Cli.Commands;

/// <summary><c>site</c>: the seismic hazard of a site at the four limit states.</summary>
internal sealed class SiteCommand(Terminal terminal)
{
    private readonly Option<string> latitude = Options.Text("--lat", "DEGREES");
    private readonly Option<string> longitude = Options.Text("--lon", "DEGREES");
    private readonly Option<string> datum = Options.Text("--datum", "wgs84|ed50");
    private readonly Option<string> island = Options.Text("--island", "NAME");
    private readonly Option<string> life = Options.Text("--life", "YEARS");
    private readonly Option<string> use = Options.Text("--use-class", "I|II|III|IV");
    private readonly Option<bool> json = Options.Flag("--json");

    private bool refused;

    public static Command Create(Terminal terminal)
    {
        var site = new SiteCommand(terminal);
        return new Command("site") { site.latitude, site.longitude, site.datum, site.island, site.life, site.use, site.json }.RunsWithGrid(terminal, site.Run);
    }

    private Exit Run(ParseResult call)
    {
        Seismic seismic = Read(call);
        Findings ranges = ProjectSite.Ranges(seismic);
        foreach (Notice error in ranges.Errors) Refuse("site.option", OptionOf(error), error);
        if (refused) return Exit.BadInput;

        // With no site, the call only chooses the grid.
        if (seismic == new Seismic() && call.GetValue<string>(Options.GridName) is not null && !call.GetValue(json))
        {
            terminal.Error.Line(terminal.Text("site.ready"));
            return Exit.Done;
        }

        if (!seismic.NamesSite) return terminal.Refuse("site.where");

        SiteAnswer answer = terminal.Sites.Find(seismic);
        if (answer.Hazard is not { } hazard) return terminal.Refuse(answer.Notes[0].Sentence);

        foreach (Notice warning in ranges.Warnings) terminal.Warn(terminal.Text("site.option", OptionOf(warning), warning));
        foreach (SiteNote warning in answer.Notes) terminal.Warn(warning.Sentence.In(terminal.Language));
        if (call.GetValue(json)) terminal.Out.Writer.WriteLine(SiteJson.Write(hazard));
        else new SiteView(terminal).Print(seismic, hazard);
        return Exit.Done;
    }

    private Seismic Read(ParseResult call)
    {
        var usual = new Seismic();
        return new()
        {
            Latitude = Number(call, latitude, Quantity.Coordinate),
            Longitude = Number(call, longitude, Quantity.Coordinate),
            Datum = Word<Datum>(call, datum) ?? usual.Datum,
            Island = Word<Island>(call, island),
            Life = Number(call, life, Quantity.Years) ?? usual.Life,
            UseClass = Word<UseClass>(call, use) ?? usual.UseClass,
        };
    }

    private double? Number(ParseResult call, Option<string> option, Quantity quantity)
    {
        if (call.GetValue(option) is not { } text) return null;

        double? value = TypedNumber.Parse(text) is not { } typed ? null : typed.Unit.Length == 0 ? typed.Value : Units.Convert(typed.Value, typed.Unit, quantity);
        if (value is null) Refuse($"site.not_{Key.Word(quantity)}", option.Name, ScalarReader.Quoted(text));
        return value;
    }

    private T? Word<T>(ParseResult call, Option<string> option)
        where T : struct, Enum
    {
        if (call.GetValue(option) is not { } text) return null;

        foreach (T member in Enum.GetValues<T>())
        {
            if (Spelling.Plain(Key.Word(member)) == Spelling.Plain(text)) return member;
        }

        Refuse("site.not_word", option.Name, ScalarReader.Quoted(text), Enum.GetValues<T>());
        return null;
    }

    private string OptionOf(Notice notice) => (notice.Path switch { "latitude" => latitude, "longitude" => longitude, _ => life }).Name;

    private void Refuse(string key, params object[] arguments)
    {
        terminal.Refuse(key, arguments);
        refused = true;
    }
}
