using System.Text;
using Sostegno.Files.Prices;
using Sostegno.Model;
using Sostegno.Model.Keys;
using Sostegno.Quantities;

namespace Sostegno.Files.Tests;

public class PriceListTests
{
    private const string Wall = """
        soils: {sand: {unit_weight: 18, friction_angle: 30}}
        wall: {type: gravity, stem: {height: 2, top_thickness: 1}}
        ground: {backfill: sand, foundation: sand}

        """;

    [Theory]
    [InlineData("item,price\nconcrete,1250.5")]
    [InlineData("Prezzario 2026\r\n;;\r\nVoce;U.M.;Prezzo unitario [€]\r\nCalcestruzzo;mc;€ 1.250,50\r\n;;\r\n")]
    [InlineData("sep=,\n\"note\",\"item\",\"price\"\n\"two\nlines, \"\"quoted\"\"\", \"concrete\" ,\"1,250.50\"")]
    [InlineData("```\n| item | price |\n|---|--:|\n| | €/m3 |\n| concrete | 1250.5 |\n```")]
    [InlineData("# mine\nprice\titem\n1 250,5 €\tCLS\t\t")]
    public void It_is_read_as_people_save_it(string text)
    {
        var table = Table(text);

        Assert.Empty(table.Faults);
        Assert.Equal([new UnitPrice { Item = WorkItem.Concrete, Price = 1250.5 }], table.Prices);
    }

    [Theory]
    [InlineData("1,25", 1900)]
    [InlineData("1.25", 1.9)]
    public void Other_numbers_settle_which_mark_is_decimal(string other, double price) =>
        Assert.Equal(price, Table($"item;price\nsteel;1.900\ngravel;{other}").Prices[0].Price);

    [Theory]
    [InlineData("item;price\nsteel;1.900", "line 2: \"1.900\" may be thousands or decimals")]
    [InlineData("item,price\nsteel,1,9", "line 2: there are more cells than columns")]
    [InlineData("item,price,code\nsteel,1,9,", "line 2: there are more cells than columns")]
    [InlineData("item,price,\nsteel,1,9", "line 2: there are more cells than columns")]
    [InlineData("item;price\n\nstell;2", "line 3: \"stell\" is not an item")]
    [InlineData("item;price\nsteel;two", "\"two\", under price, is not a number")]
    [InlineData("item;price\nsteel;-2", "line 2: price: ")]
    [InlineData("item;price\nsteel;2\nacciaio;3", "line 3: item: the item steel is listed twice")]
    [InlineData("item;unit;price\nsteel;t;1900", "the unit is \"t\", but this item is priced by the kg")]
    [InlineData("item;class;price\nsteel;C25/30;2", "this does not apply to the item steel")]
    [InlineData("item;price;prezzo\nsteel;2;3", "two columns for price")]
    [InlineData("item;price\nsteel;\"2", "never closed")]
    [InlineData("steel;2", "no row names the columns")]
    [InlineData(null, "was not found")]
    public void A_fault_is_reported_with_its_line(string? text, string message)
    {
        Diagnostic error = Assert.Single(Read(text, "").Diagnostics);

        Assert.Equal((true, "quantities.price_list"), (error.IsError, error.Path));
        Assert.Contains(message, error.Message());
    }

    [Fact]
    public void The_projects_own_prices_come_before_the_lists()
    {
        QuantityOptions options = ((WallProject)Read("voce;diametro;prezzo;CO2;descrizione\nacciaio;Ø12;2,1;0,7;qualità B", ", prices: [{item: steel, price: 3}]").Project).Quantities;

        Assert.Equal(new Rate(3, 0.7, false, false, null, "qualità B"), PriceBook.RateOf(new(WorkItem.Steel, Diameter: 12), options));
        Assert.True(PriceBook.RateOf(new(WorkItem.Steel, Diameter: 16), options).IndicativeCo2);
    }

    [Fact]
    public void Every_item_is_known_by_its_word() =>
        Assert.Equal(Enum.GetValues<WorkItem>(), Table("item;price\n" + string.Join('\n', Enum.GetValues<WorkItem>().Select(item => $"{Key.Word(item)};1"))).Prices.Select(price => price.Item));

    private static PriceTable Table(string text) => new(new(text));

    private static ProjectFile Read(string list, string keys)
    {
        using var scratch = new Scratch();
        if (list is not null) File.WriteAllText(scratch["prices.csv"], list, Encoding.Latin1);
        File.WriteAllText(scratch["wall.yaml"], Wall + $"quantities: {{price_list: prices.csv{keys}}}");
        return ProjectFile.Read(scratch["wall.yaml"]);
    }
}
