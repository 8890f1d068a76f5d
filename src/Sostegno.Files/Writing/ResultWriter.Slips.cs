using Sostegno.Checks.Global;
using Sostegno.Model.Keys;
using Sostegno.Slopes;

namespace Sostegno.Files.Writing;

internal sealed partial class ResultWriter
{
    /// <summary>The surface and the counts of every row; the slices and the map only of a governing one, to keep the result small.</summary>
    private void Slip(SlipWorking working, bool governing) => json.Object("slip", () =>
    {
        json.Object("rejected", () =>
        {
            foreach (Rejection reason in Enum.GetValues<Rejection>().Skip(1)) json.WriteNumber(Key.Word(reason), working.Outcome.Tally[reason]);
        });
        if (working.Outcome.Slip is not { } slip) return;

        json.Points("surface", slip.Mass.Surface.Points.Select(working.Placed).OrderBy(point => point.X));
        if (!governing) return;

        json.Objects("slices", slip.Mass.Slices.Index(), item =>
        {
            (int i, Slice slice) = item;
            json.Number("x", working.Placed(slice.Base).X);
            json.Number("y", slice.Base.Y);
            json.Number("width", slice.Width);
            json.Number("inclination", slice.Inclination.Degrees);
            json.WriteString("soil", working.Section.Problem.Soils.Name(slice.Soil));
            json.Number("vertical_force", slice.Vertical);
            json.Number("horizontal_force", slice.Horizontal);
            json.Number("pore_pressure", slice.Pore);
            json.Number("friction_angle", Angle.Atan(slice.TanFriction).Degrees);
            json.Number("cohesion", slice.Cohesion);
            json.Number("normal_force", slip.Normals[i]);
            json.Number("strength", slip.Strength(i));
        });
        json.Rows("map", working.Outcome.Map.Select(circle => new[] { working.Placed(circle.Arc.Centre).X, circle.Arc.Centre.Y, circle.Arc.Radius, circle.Factor }));
    });
}
