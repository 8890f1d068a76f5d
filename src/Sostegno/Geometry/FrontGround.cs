using Sostegno.Model;

namespace Sostegno.Geometry;

/// <summary>Finds the surface in front of a wall from the keys that can describe it.</summary>
internal static class FrontGround
{
    /// <summary>A profile that has a corner between the toe and this far behind the wall was surveyed across it, m.</summary>
    private const double NearWall = 0.3;

    /// <summary>
    /// The points of the backfill's profile that lie in front of the toe, if they are the ground there. They are not if they only carry
    /// the line of the backfill on through the wall.
    /// </summary>
    public static Point[] Surveyed(WallGround ground, Point contact)
    {
        Point[] inFront = [.. ground.Profile.Where(point => point.X <= 0)];
        bool hasCornerAtWall = ground.Profile.Any(point => point.X >= 0 && point.X <= contact.X + NearWall);
        return inFront is [{ X: < 0 }, ..] && inFront[^1].Y < contact.Y - 0.01 && hasCornerAtWall ? inFront : [];
    }

    /// <summary>Where both the survey and the keys for the front describe it, the lower of the two counts.</summary>
    public static Polyline Of(WallGround ground, Point[] surveyed)
    {
        var toe = new Point(0, ground.Embedment ?? 0);
        Polyline typed = ground.FrontProfile.Count > 0 ? new(ground.FrontProfile) : new([toe.Moved(-Polyline.Far, -Polyline.Far * ground.FrontSlope.Tan), toe]);
        if (surveyed.Length == 0) return typed;

        var survey = new Polyline(surveyed[^1].X < 0 ? [.. surveyed, surveyed[^1] with { X = 0 }] : surveyed);
        bool isTyped = ground.Embedment is not null || ground.FrontSlope != Angle.Zero || ground.FrontProfile.Count > 0;
        return isTyped ? survey.LowerOf(typed) : survey;
    }
}
