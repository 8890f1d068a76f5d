using Sostegno.Model;

namespace Sostegno.Codes;

/// <summary>How the seismic increment of thrust is spread over the height.</summary>
internal enum IncrementShape
{
    /// <summary>As the static thrust, and never lower.</summary>
    AsStatic,

    /// <summary>Evenly: the resultant is at mid-height.</summary>
    Even,

    /// <summary>As an inverted triangle: the resultant is at two thirds of the height.</summary>
    Inverted,
}

/// <summary>What an edition makes of a site.</summary>
/// <param name="SoilFactor">Ss.</param>
/// <param name="WallBeta">βm for a wall that is free to move.</param>
/// <param name="SlopeBeta">βs.</param>
internal readonly record struct SiteResponse(double SoilFactor, double WallBeta, double SlopeBeta)
{
    /// <summary>βs of a natural slope, where the edition has another for it.</summary>
    public double? NaturalSlopeBeta { get; init; }
}

/// <summary>Pseudo-static coefficients; kv is a magnitude.</summary>
internal readonly record struct Shaking(double Kh, double Kv);

/// <summary>The earthquake as the checks use it.</summary>
internal sealed class SeismicAction
{
    public SeismicAction(Seismic seismic, Edition edition, bool atRest, bool held = false)
    {
        Wood = (seismic.Increment ?? (atRest ? SeismicIncrement.Wood : SeismicIncrement.MononobeOkabe)) == SeismicIncrement.Wood;
        Restrained = seismic.Restrained ?? (atRest || Wood || held);
        Increment = Restrained && edition.Increment == IncrementShape.AsStatic ? IncrementShape.Even : edition.Increment;

        double kh, overturning, slope;
        double? natural = null;
        if (seismic.Ag is { } ag && edition.Response is { } respond)
        {
            SiteResponse site = respond(seismic);
            SoilFactor = seismic.SoilFactor ?? site.SoilFactor;
            TopographyFactor = ItalianSpectrum.TopographyFactor(seismic);
            PeakAcceleration = ag * SoilFactor * TopographyFactor;
            WallBeta = seismic.BetaM ?? (Restrained ? 1 : site.WallBeta);
            OverturningBeta = Math.Min(1, edition.OverturningIncrease * WallBeta.Value);
            SlopeBeta = seismic.BetaS ?? site.SlopeBeta;
            natural = (seismic.BetaS ?? site.NaturalSlopeBeta ?? site.SlopeBeta) * PeakAcceleration;
            (kh, overturning, slope) = ((WallBeta * PeakAcceleration).Value, (OverturningBeta * PeakAcceleration).Value, (SlopeBeta * PeakAcceleration).Value);
        }
        else
        {
            kh = overturning = slope = seismic.Kh ?? (seismic.Grade!.Value - 2) / 100.0;
        }

        overturning = seismic.KhOverturning ?? overturning;
        Wall = new(kh, seismic.Kv ?? edition.VerticalRatio * kh);
        Shaking Like(double horizontal) => horizontal == kh ? Wall : new(horizontal, kh > 0 ? Wall.Kv * horizontal / kh : Wall.Kv);
        (Overturning, Slope) = (Like(overturning), Like(slope));
        NaturalSlope = Like(natural ?? slope);
    }

    /// <summary>Ss; this and the factors below are null where the coefficients were not found from ag.</summary>
    public double? SoilFactor { get; }

    public double? TopographyFactor { get; }

    /// <summary>amax, in g.</summary>
    public double? PeakAcceleration { get; }

    public double? WallBeta { get; }

    public double? OverturningBeta { get; }

    public double? SlopeBeta { get; }

    public Shaking Wall { get; }

    public Shaking Overturning { get; }

    public Shaking Slope { get; }

    public Shaking NaturalSlope { get; }

    public bool Restrained { get; }

    public bool Wood { get; }

    public IncrementShape Increment { get; }

    public Shaking For(DesignCase design) => design.Purpose switch
    {
        Purpose.Overturning => Overturning,
        Purpose.GlobalStability => design.IsForNaturalSlope ? NaturalSlope : Slope,
        _ => Wall,
    };
}
