using Sostegno.Model;

namespace Sostegno.Quantities;

/// <summary>The price and the kg of CO₂ equivalent of one unit, each with whether it is still our indicative one.</summary>
internal sealed record Rate(double Price, double Co2, bool IndicativePrice = true, bool IndicativeCo2 = true, string? Code = null, string? Description = null);

/// <summary>Finds the rate of an article: the project's own, then its list's, then the indicative one.</summary>
internal static class PriceBook
{
    /// <summary>Within one source, an entry for a class or a diameter wins over one for the whole item.</summary>
    public static Rate RateOf(Article article, QuantityOptions options)
    {
        IEnumerable<UnitPrice> Matching(IReadOnlyList<UnitPrice> source) => source
            .Where(entry => entry.Item == article.Item && (entry.Class is null || entry.Class.Rck == article.Class?.Rck) && (entry.Diameter ?? article.Diameter) == article.Diameter)
            .OrderBy(entry => entry.Class is not null || entry.Diameter is not null);

        (double price, double co2) = Indicative(article);
        return Matching(options.Listed).Concat(Matching(options.Prices)).Aggregate(new Rate(price, co2), (rate, entry) => new(
            entry.Price ?? rate.Price,
            entry.Co2 ?? rate.Co2,
            rate.IndicativePrice && entry.Price is null,
            rate.IndicativeCo2 && entry.Co2 is null,
            entry.Code ?? rate.Code,
            entry.Description ?? rate.Description));
    }

    /// <summary>Round figures in euros, from no particular price book: good for comparing walls, not for a tender.</summary>
    private static (double Price, double Co2) Indicative(Article article)
    {
        double stronger = (article.Class ?? ConcreteGrade.Default).Rck - 30, bore = (article.Diameter ?? 0) / 1e3;
        return article.Item switch
        {
            WorkItem.Excavation => (10, 2),
            WorkItem.Blinding => (125, 200),
            WorkItem.Concrete => (160 + 2 * stronger, 300 + 6 * stronger),
            WorkItem.Formwork => (35, 3),
            WorkItem.Steel => (1.9, 0.8),
            WorkItem.Gabions => (190, 45),
            WorkItem.Blocks => (260, 250),
            WorkItem.Gravel => (45, 12),
            WorkItem.Geotextile => (3.5, 0.6),
            WorkItem.DrainPipe => (18, 4),
            WorkItem.WeepHoles => (14, 3),
            WorkItem.Backfill => (12, 3),
            WorkItem.Boring => (Math.Round(20 + 40 * bore + 50 * bore * bore), Math.Round(25 * bore)),
            WorkItem.Driving => (Math.Round(25 + 80 * bore), Math.Round(20 * bore)),
            WorkItem.PileConcrete => (175 + 2 * stronger, 330 + 6 * stronger),
            WorkItem.Micropiles or WorkItem.Anchors => (Math.Round(25 + 250 * bore), Math.Round(5 + 900 * bore * bore)),
            WorkItem.Tubes => (2.4, 1.8),
            WorkItem.Tendons => (5, 2.2),
            WorkItem.AnchorHeads => (280, 50),
            _ => throw new ArgumentOutOfRangeException(nameof(article)),
        };
    }
}
