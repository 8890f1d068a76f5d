using Sostegno.Model;

namespace Sostegno.Foundations;

/// <summary>A footing on one soil, as design values per metre. Undrained, φ is 0 and the cohesion is cu.</summary>
/// <param name="Width">The effective width B′.</param>
/// <param name="Normal">The force normal to the base.</param>
/// <param name="Shear">The force along it.</param>
/// <param name="Friction">φ.</param>
/// <param name="Cohesion">c.</param>
/// <param name="UnitWeight">The effective unit weight below the base.</param>
/// <param name="Overburden">The effective vertical stress beside the base.</param>
internal sealed record BearingProblem(double Width, double Normal, double Shear, Angle Friction, double Cohesion, double UnitWeight, double Overburden)
{
    /// <summary>D/B.</summary>
    public double DepthRatio { get; init; }

    /// <summary>L, along the wall; null for a strip.</summary>
    public double? Length { get; init; }

    /// <summary>The shorter side, which is the B of the formula.</summary>
    public double ShortSide => Math.Min(Width, Length ?? Width);

    /// <summary>The shorter side over the longer; 0 for a strip.</summary>
    public double ShapeRatio => Length is { } length ? ShortSide / Math.Max(Width, length) : 0;

    public Angle BaseInclination { get; init; }

    /// <summary>The fall of the ground in front.</summary>
    public Angle GroundSlope { get; init; }

    /// <summary>Inertia and seepage in the ground; null to leave them out.</summary>
    public GroundForces? Forces { get; init; }

    /// <summary>m of Vesić's inclination factors, for a load across the wall, whether that is the shorter side or the longer.</summary>
    public double Exponent => (2 + WidthOverLength) / (1 + WidthOverLength);

    public double WidthOverLength => Width / Length ?? 0;
}

/// <summary>Whose factors are used.</summary>
internal readonly record struct BearingAuthors(BearingMethod NGamma, BearingMethod Inclination, DepthFactors Depth)
{
    public static BearingAuthors Of(BearingOptions options) => new(
        options.NGamma ?? options.Method ?? BearingMethod.Vesic,
        options.Inclination ?? options.Method ?? BearingMethod.Vesic,
        options.Depth ?? options.Method switch
        {
            BearingMethod.Vesic => DepthFactors.Vesic,
            BearingMethod.Hansen => DepthFactors.Hansen,
            BearingMethod.Meyerhof => DepthFactors.Meyerhof,
            _ => DepthFactors.None,
        });
}

/// <summary>The general formula: qlim = c Nc ic sc dc bc gc + q Nq iq sq dq bq gq + ½ γ B′ Nγ iγ sγ dγ bγ gγ.</summary>
internal sealed class BearingCapacity
{
    public BearingCapacity(BearingProblem footing, BearingAuthors authors)
    {
        (Footing, Authors) = (footing, authors);
        N = BearingFactors.Capacity(authors.NGamma, footing.Friction);
        Shape = BearingFactors.Shape(authors.NGamma, footing.Friction, footing.ShapeRatio, N);
        Depth = BearingFactors.Depth(authors.Depth, footing.Friction, footing.DepthRatio, N);
        Base = BearingFactors.Base(authors.NGamma, footing.Friction, footing.BaseInclination, N);
        Ground = BearingFactors.Ground(authors.NGamma, footing.Friction, footing.GroundSlope, N);
        Forces = footing.Forces?.Factors(footing.Friction) ?? BearingFactors.One;
        Inclination = footing.Width > 0 && footing.Normal > 0 ? BearingFactors.Inclination(authors.Inclination, footing, N) : default;
    }

    public BearingProblem Footing { get; }

    public BearingAuthors Authors { get; }

    public BearingFactors N { get; }

    public BearingFactors Inclination { get; }

    public BearingFactors Shape { get; }

    public BearingFactors Depth { get; }

    public BearingFactors Base { get; }

    public BearingFactors Ground { get; }

    public BearingFactors Forces { get; }

    public double CohesionTerm => Footing.Cohesion * N.C * Inclination.C * Shape.C * Depth.C * Base.C * Ground.C * Forces.C;

    public double OverburdenTerm => Footing.Overburden * N.Q * Inclination.Q * Shape.Q * Depth.Q * Base.Q * Ground.Q * Forces.Q;

    public double WeightTerm => 0.5 * Footing.UnitWeight * Footing.ShortSide * N.Gamma * Inclination.Gamma * Shape.Gamma * Depth.Gamma * Base.Gamma * Ground.Gamma * Forces.Gamma;

    /// <summary>qlim, kPa.</summary>
    public double LimitPressure => CohesionTerm + OverburdenTerm + WeightTerm;

    /// <summary>kN/m.</summary>
    public double Resistance => LimitPressure * Footing.Width;
}
