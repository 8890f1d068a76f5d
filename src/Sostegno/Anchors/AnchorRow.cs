using Sostegno.Geometry;
using Sostegno.Model;

namespace Sostegno.Anchors;

/// <summary>A row of anchors in place, with what one of them can carry before any factor, in kN.</summary>
/// <param name="Anchor">The row.</param>
/// <param name="Head">Its plate, on the front of the wall.</param>
internal sealed record AnchorRow(Anchor Anchor, Point Head)
{
    /// <summary>Of the tendon, mm².</summary>
    public double Area => Anchor.BarDiameter is { } bar ? Math.PI / 4 * bar * bar : Anchor.Strands!.Value * Anchor.StrandArea;

    /// <summary>MPa.</summary>
    public double YieldStrength => Anchor.YieldStrength ?? (Anchor.BarDiameter is null ? 1670 : 500);

    /// <summary>Of the tendon, mm; a strand counts as a round wire of its area.</summary>
    public double Perimeter => Anchor.BarDiameter is { } bar ? Math.PI * bar : Anchor.Strands!.Value * Math.Sqrt(4 * Math.PI * Anchor.StrandArea);

    /// <summary>The bond strength between tendon and grout over the grout's tensile strength.</summary>
    public double BondFactor => Anchor.BarDiameter is null ? 1.2 : 2.25;

    public double YieldForce => Area * YieldStrength / 1e3;

    /// <summary>Of the tendon, GPa.</summary>
    public double Modulus => Anchor.BarDiameter is null ? 195 : 205;

    /// <summary>Of one tendon over its free length and half its bond, kN/m.</summary>
    public double Stiffness => Modulus * Area / (Anchor.FreeLength + Anchor.BondLength / 2);

    public Point BondStart => At(Anchor.FreeLength);

    public Point BondMiddle => At(Anchor.FreeLength + Anchor.BondLength / 2);

    public Point End => At(Anchor.FreeLength + Anchor.BondLength);

    public static AnchorRow On(Anchor anchor, Block wall) => new(anchor, Block.DownTo(wall.Front, anchor.Level, inwards: -1)[^1]);

    /// <summary>π D L τ.</summary>
    public double PullOut(double bondStress) => Math.PI * Anchor.Diameter * Anchor.BondLength * bondStress;

    /// <summary>A point at a distance from the head.</summary>
    public Point At(double distance) => Head.Moved(distance * Anchor.Inclination.Cos, -distance * Anchor.Inclination.Sin);

    /// <summary>The distance from the head to the base of a wedge that rises from a point at an angle; to the vertical through that point if the tendon passes under it.</summary>
    public double DistanceTo(Point foot, Angle rise) => Math.Max(
        (foot.X - Head.X) / Anchor.Inclination.Cos,
        ((foot.X - Head.X) * rise.Sin + (Head.Y - foot.Y) * rise.Cos) / (rise + Anchor.Inclination).Sin);
}
