using Sostegno.EarthPressure;
using Sostegno.Geometry;

namespace Sostegno.Checks.Actions;

/// <summary>
/// The soil over a heel need not all move with the wall: a second slip plane can rise from the heel towards the stem, and what stands
/// behind it then pushes instead of weighing. Under uniform ground that changes nothing. It matters where a local load stands over the heel.
/// </summary>
internal static class SecondPlanes
{
    /// <summary>A plane comes out this far in front of the load that it leaves behind, m.</summary>
    private const double Clearance = 0.001;

    /// <summary>One body for each local load over the heel, with its plane in front of that load, or as far forward as the wall allows.</summary>
    public static IEnumerable<FreeBody> Of(FreeBody body, WallSite site, IEnumerable<Model.Load> loads)
    {
        if (!body.Plane.IsVirtual || body.Plane.Height < 1e-6) return [];

        double end = body.Plane.Top.X;
        IEnumerable<double> starts = loads.Select(load => SurfaceLoad.Of(load, site.Contact.X))
            .OfType<SurfaceLoad>().Where(load => !load.IsUniform && load.From < end).Select(load => load.From - Clearance);
        double foremost = Foremost(body, site);
        return starts.Select(x => Math.Max(x, foremost)).Where(x => x < end - 1e-6).Distinct().Order().Select(x => body.WithSecondPlane(new(x, site.Surface.At(x))));
    }

    /// <summary>The body with its plane where the soil itself would slip, at 45° − φ/2 from the vertical, or as near to that as the wall allows.</summary>
    public static FreeBody Conjugate(FreeBody body, WallSite site, Angle friction)
    {
        Point foot = body.Plane.Foot;
        Point? outcrop = site.Surface.FirstMeeting(new(foot, -(0.5 * (Angle.Right + friction)).Tan), foot.X, -1);
        double x = Math.Max(outcrop?.X ?? site.Contact.X, Foremost(body, site));
        return x < body.Plane.Top.X - 1e-6 ? body.WithSecondPlane(new(x, site.Surface.At(x))) : body;
    }

    /// <summary>
    /// The angle that the stress of Rankine's active state makes with the normal to a plane that leans from the vertical, as a share of φ.
    /// It is 0 on the vertical and reaches 1 on the conjugate slip plane, at 45° − φ/2; on flatter planes the soil slips too.
    /// </summary>
    public static double ShareOfFriction(Angle batter, Angle friction)
    {
        if (friction <= Angle.Zero || batter >= 0.5 * (Angle.Right - friction)) return 1;

        double ka = Coefficients.Rankine(friction);
        double normal = ka * batter.Cos * batter.Cos + batter.Sin * batter.Sin;
        double shear = (1 - ka) * batter.Sin * batter.Cos;
        return Math.Atan2(shear, normal) / friction.Radians;
    }

    /// <summary>Where the plane comes out that touches the wall above the end of its heel.</summary>
    private static double Foremost(FreeBody body, WallSite site)
    {
        Point foot = body.Plane.Foot;
        double endOfHeel = body.Block.Back.Where(point => Polygon.Cross(foot, body.Plane.Top, point) < 1e-6).Max(point => (double?)point.Y) ?? foot.Y;
        double foremost = site.Contact.X;
        foreach (Point corner in body.Block.Back.Where(point => point.Y > endOfHeel + 1e-6 && point.Y < site.Contact.Y && point.X < foot.X - 1e-6))
        {
            if (site.Surface.FirstMeeting(Line.Through(corner, foot), corner.X, -1) is { } outcrop) foremost = Math.Max(foremost, outcrop.X);
        }

        return foremost;
    }
}
