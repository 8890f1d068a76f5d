using Sostegno.Hazard;
using Sostegno.Model.Keys;

namespace Sostegno.Model;

/// <summary>
/// The earthquake: from a site (<see cref="Latitude"/> or <see cref="Island"/>), from the hazard (<see cref="Ag"/>),
/// from coefficients (<see cref="Kh"/>), or from the grade of D.M. 1996.
/// The checks read only the hazard, which Sostegno.Files fills in from the site.
/// </summary>
public sealed record Seismic
{
    /// <summary>g, m/s².</summary>
    internal const double Gravity = 9.81;

    /// <summary>The latitude of the site, in decimal degrees north.</summary>
    [Measure(Quantity.Coordinate, -90, 90)]
    public double? Latitude { get; init; }

    /// <summary>The longitude of the site, in decimal degrees east of Greenwich.</summary>
    [Measure(Quantity.Coordinate, -180, 180)]
    public double? Longitude { get; init; }

    /// <summary>The datum of the coordinates.</summary>
    public Datum Datum { get; init; } = Datum.Wgs84;

    /// <summary>The island of the site, where it is one of those off the national grid. It can stand for the coordinates.</summary>
    public Island? Island { get; init; }

    /// <summary>The nominal life VN, in years, for the return periods at the site.</summary>
    [Measure(Quantity.Years, 1, 1000, Usual = [10, 200])]
    public double Life { get; init; } = 50;

    /// <summary>The use class, for the return periods at the site.</summary>
    public UseClass UseClass { get; init; } = UseClass.II;

    /// <summary>The file of the national grid, relative to the project file. If null: the one that the user has chosen before.</summary>
    public string? Grid { get; init; }

    /// <summary>The peak acceleration on rock at the life-safety limit state (SLV), in g.</summary>
    [Measure(Quantity.Acceleration, 0.001, 1, Usual = [0.02, 0.5])]
    public double? Ag { get; init; }

    /// <summary>The peak amplification of the spectrum.</summary>
    [Measure(Quantity.Ratio, 1, 5, Usual = [2.2, 3.3])]
    public double? F0 { get; init; }

    /// <summary>Tc*, s, for the permanent displacement.</summary>
    [Measure(Quantity.Period, 0.01, 5, Usual = [0.1, 0.7])]
    public double? Tc { get; init; }

    /// <summary>The hazard at the damage limit state, for the permanent displacement.</summary>
    public SeismicHazard? Sld { get; init; }

    /// <summary>The subsoil category. It is needed with <see cref="Ag"/>, unless <see cref="SoilFactor"/> is given.</summary>
    public Subsoil? Subsoil { get; init; }

    /// <summary>The topographic category.</summary>
    public Topography Topography { get; init; } = Topography.T1;

    /// <summary>Replaces Ss.</summary>
    [Measure(Quantity.Ratio, 0.5, 5, Usual = [0.9, 2])]
    public double? SoilFactor { get; init; }

    /// <summary>Replaces ST.</summary>
    [Measure(Quantity.Ratio, 1, 3, Usual = [1, 1.4])]
    public double? TopographyFactor { get; init; }

    /// <summary>Replaces βm, or 1/r of Eurocode 8.</summary>
    [Measure(Quantity.Ratio, 0.05, 1, Usual = [0.18, 1])]
    public double? BetaM { get; init; }

    /// <summary>Replaces βs, for global stability.</summary>
    [Measure(Quantity.Ratio, 0.05, 1, Usual = [0.18, 1])]
    public double? BetaS { get; init; }

    /// <summary>The horizontal coefficient, used as typed.</summary>
    [Measure(Quantity.Ratio, 0, 1, Usual = [0.005, 0.5])]
    public double? Kh { get; init; }

    /// <summary>The vertical coefficient, tried both ways. If null: half of kh, or none under D.M. 1996.</summary>
    [Measure(Quantity.Ratio, 0, 0.6, Usual = [0, 0.3])]
    public double? Kv { get; init; }

    /// <summary>The horizontal coefficient for overturning, where it differs from <see cref="Kh"/>. kv grows with it.</summary>
    [Measure(Quantity.Ratio, 0, 1, Usual = [0.005, 0.6])]
    public double? KhOverturning { get; init; }

    /// <summary>The seismic grade S of D.M. 1996: 12, 9 or 6.</summary>
    [Measure(Quantity.Count, 3, 12)]
    public int? Grade { get; init; }

    /// <summary>Whether the wall cannot move relative to the soil. If null: true with piles, anchors or a prop, or when the pressure is at rest.</summary>
    public bool? Restrained { get; init; }

    /// <summary>Whether the other checks must be met, and the bars chosen, at the acceleration at which the wall slides, as C7.11.6.2 advises.</summary>
    public bool SlidingFirst { get; init; }

    /// <summary>How the increment of thrust is found. If null: Wood when the pressure is at rest, otherwise Mononobe-Okabe.</summary>
    public SeismicIncrement? Increment { get; init; }

    /// <summary>How the hazard was found from the site; null where it was typed.</summary>
    internal SiteHazard? Site { get; private init; }

    /// <summary>Whether any key places the site.</summary>
    internal bool NamesSite => Latitude is not null || Longitude is not null || Island is not null;

    /// <summary>This earthquake with the hazard of its site filled in.</summary>
    internal Seismic At(SiteHazard site)
    {
        SeismicHazard slv = site[LimitState.SLV].Hazard;
        return this with { Site = site, Ag = slv.Ag, F0 = slv.F0, Tc = slv.Tc, Sld = site[LimitState.SLD].Hazard };
    }

    /// <summary>This earthquake without what <see cref="At"/> filled in: the form to write to a file.</summary>
    internal Seismic AsTyped() => Site is null ? this : this with { Site = null, Ag = null, F0 = null, Tc = null, Sld = null };
}

/// <summary>The hazard on level rock at one limit state.</summary>
public sealed record SeismicHazard
{
    /// <summary>The peak acceleration, in g.</summary>
    [Measure(Quantity.Acceleration, 0.001, 1, Usual = [0.01, 0.5])]
    public required double Ag { get; init; }

    /// <summary>The peak amplification of the spectrum.</summary>
    [Measure(Quantity.Ratio, 1, 5, Usual = [2.2, 3.3])]
    public required double F0 { get; init; }

    /// <summary>Tc*, s.</summary>
    [Measure(Quantity.Period, 0.01, 5, Usual = [0.1, 0.7])]
    public required double Tc { get; init; }
}

/// <summary>The subsoil categories of the codes.</summary>
public enum Subsoil
{
    /// <summary>Rock.</summary>
    A,

    /// <summary>Soft rock, or very dense or stiff soil.</summary>
    B,

    /// <summary>Soil of medium density or stiffness.</summary>
    C,

    /// <summary>Loose or soft soil.</summary>
    D,

    /// <summary>Soil as C or D over shallow rock.</summary>
    E,
}

/// <summary>The topographic categories.</summary>
public enum Topography
{
    /// <summary>Level ground, or slopes up to 15°.</summary>
    T1,

    /// <summary>Slopes over 15°.</summary>
    T2,

    /// <summary>Ridges with sides of 15° to 30°.</summary>
    T3,

    /// <summary>Ridges with sides over 30°.</summary>
    T4,
}

/// <summary>How the seismic increment of thrust is found.</summary>
public enum SeismicIncrement
{
    /// <summary>The pseudo-static active thrust less the static one.</summary>
    MononobeOkabe,

    /// <summary>Wood's elastic solution for a rigid wall.</summary>
    Wood,
}
