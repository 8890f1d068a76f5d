using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Checks.Panels;

/// <summary>The lasting deflection of a plate: that of the uncracked plate, times how much cracking softens its worst section.</summary>
/// <param name="Plate">The plate.</param>
/// <param name="Elastic">The uncracked deflection, mm.</param>
/// <param name="Softening">The greatest ratio of a section's curvature to its uncracked one.</param>
internal sealed record PlateDeflection(PlateMember Plate, double Elastic, double Softening) : Working
{
    public override string Unit => "mm";

    /// <summary>The shortest span, with a cantilever counted twice, m. The limit is a 250th of it.</summary>
    public double Span
    {
        get
        {
            static double Between(EdgeSupport a, EdgeSupport b, double length) => a != EdgeSupport.Free && b != EdgeSupport.Free ? length : a == EdgeSupport.Free && b == EdgeSupport.Free ? double.MaxValue : 2 * length;
            return Math.Min(Between(Plate.Edges.Left, Plate.Edges.Right, Plate.Mesh.Width), Between(Plate.Edges.Bottom, Plate.Edges.Top, Plate.Mesh.Height));
        }
    }

    public override IEnumerable<(string Name, double Value)> Values() => [("uncracked", Elastic), ("softening", Softening), ("span", Span)];
}
