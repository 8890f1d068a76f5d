using Sostegno.Checks.Stability;
using Sostegno.Geometry;
using Sostegno.Results;
using Sostegno.Statics;
using static Sostegno.Tests.Book;
using static Sostegno.Tests.Rows;

namespace Sostegno.Tests.Walls;

/// <summary>Each shape against hand statics: its weights as (kN, x), and the thrust with its level.</summary>
public class ShapeTests
{
    /// <summary>The heel is 3 tan 10° lower. The concrete and the soil that are added are two triangles of the same area.</summary>
    [Fact]
    public void An_inclined_base_also_slides_in_the_soil_on_the_level_of_its_heel()
    {
        double drop = 3 * Tan(10);

        CheckResult level = Sketch.Wall.With("wall.base_inclination: 10, interfaces.base_friction: 20").Run().Worst(CheckId.Sliding, method: "heel_level");

        Near(20 * Math.Pow(4.5 + drop, 2) / 6, level.Effect);
        Near((237.5 + 1.5 * drop * (25 + 20)) * Tan(30), level.Resistance);
    }

    private static readonly (double, double)[] Plain = [(40, 0.8), (37.5, 1.5), (160, 2)];

    [Fact]
    public void A_cantilever() => AssertStatics(Sketch.Wall, Plain);

    [Fact]
    public void Soil_over_the_toe_has_no_weight() => AssertStatics(Sketch.Wall.With("ground.embedment: 2"), Plain);

    [Fact]
    public void No_toe_and_both_faces_battered() => AssertStatics(
        Sketch.Wall.With("wall.stem: {height: 4, top_thickness: 0.3, front_batter: 0.2, back_batter: 0.4}, wall.footing: {heel: 1.5, thickness: 0.5}"),
        [(10, 0.4 / 3), (30, 0.35), (20, 0.5 + 0.4 / 3), (30, 1.2), (16, 0.5 + 0.8 / 3), (120, 1.65)]);

    [Fact]
    public void No_heel() => AssertStatics(Sketch.Wall.With("wall.footing.heel: 0"), [(40, 0.8), (12.5, 0.5)]);

    [Fact]
    public void A_sloping_backfill()
    {
        double rise = 2 * Tan(15), height = 4.5 + rise, thrust = 10 * height * height * Ka(30, 15, beta: 15);
        AssertStatics(Sketch.Wall.With("ground.slope: 15"), [.. Plain, (20 * rise, 1 + 4.0 / 3), (thrust * Sin(15), 3)], thrust * Cos(15), height / 3);
    }

    [Fact]
    public void Lifts() => AssertStatics(
        Sketch.Block.With("wall.stem: {height: 3, top_thickness: 1, lifts: [{height: 1.5}, {height: 1.5, front_step: 0.25, back_step: 0.5}]}"),
        [(36, 0.75), (63, 0.875), (15, 1.5)], 30, 1);

    [Fact]
    public void Courses_with_a_flush_back() => AssertStatics(
        Sketch.Block.With("wall: {type: gabion, courses: [{width: 2, height: 1.5}, {width: 1, height: 1.5, setback: 1}]}"),
        [(48, 1), (24, 1.5), (90 * Ka(30, 20) * Sin(20), 2)], 90 * Ka(30, 20) * Cos(20), 1);

    [Fact]
    public void A_tilted_block()
    {
        double thrust = 10 * Math.Pow(3 * Cos(6), 2) * Ka(30, 20, psi: 96);
        Sketch wall = Sketch.Block.With("wall.tilt: 6");

        AssertStatics(wall, [(144, Cos(6) + 1.5 * Sin(6)), (thrust * Sin(14), 2 * Cos(6) + Sin(6))], thrust * Cos(14), Cos(6) - 2 * Sin(6));
        Near(thrust * Cos(20) - 144 * Sin(6), OnBase(wall).Effect);
    }

    [Theory]
    [InlineData("[0, 0], [2, 0], [1.4, 3], [0.6, 3]")]
    [InlineData("[1.4, 3], [2, 0], [1, 0], [0, 0], [0.6, 3], [1.4, 3]")]
    public void An_outline_wound_either_way(string corners)
    {
        double batter = Atan(0.2), thrust = 90 * Ka(30, 20, 90 - batter);
        AssertStatics(Sketch.Block.With($"wall.stem: ~, wall.outline: [{corners}]"), [(100.8, 1), (thrust * Sin(20 + batter), 1.8)], thrust * Cos(20 + batter), 1);
    }

    [Fact]
    public void A_shelf_within_the_heel_replaces_soil() =>
        AssertStatics(Sketch.Wall.With("wall.shelf: {level: 2.5, length: 1, thickness: 0.3}"), [.. Plain, (0.3 * (25 - 20), 1.5)]);

    [Fact]
    public void A_shelf_past_the_heel_carries_only_the_soil_above_it() => AssertStatics(
        Sketch.Wall.With("wall.shelf: {level: 2.5, length: 3, thickness: 0.3}"), [(40, 0.8), (37.5, 1.5), (22.5, 2.5), (120, 2.5), (20 * 2 * 1.7, 2)]);

    [Theory]
    [InlineData("position: toe", 0.2)]
    [InlineData("position: stem", 0.8)]
    [InlineData("position: heel", 2.8)]
    [InlineData("x: 1.5", 1.7)]
    public void A_key_adds_its_weight_and_deepens_the_thrust_plane(string place, double x)
    {
        Sketch wall = Sketch.Wall.With($"wall.key: {{depth: 0.6, width: 0.4, {place}}}");
        CheckResult tip = wall.Run().Worst(CheckId.Sliding, method: "key_tip");

        AssertStatics(wall, [.. Plain, (6, x)]);
        Near(10 * 5.1 * 5.1 / 3, tip.Effect);
        Near((237.5 + 6 + 20 * 2.6 * 0.6) * Tan(30), tip.Resistance);
    }

    [Fact]
    public void A_key_of_no_depth_is_no_key() => Assert.Equal(
        Sketch.Wall.Run().Checks.Select(row => (row.Id, row.Method, row.Factor)),
        Sketch.Wall.With("wall.key: {depth: 0, width: 0.4}").Run().Checks.Select(row => (row.Id, row.Method, row.Factor)));

    [Fact]
    public void A_wall_may_ride_up_the_plane_from_its_key_to_its_toe()
    {
        CheckResult row = Sketch.Wall.With("wall.key: {depth: 0.6, width: 0.4}").Run().Worst(CheckId.Sliding, method: "key_incline");
        double angle = Atan(0.2), vertical = 243.5 + 20 * 2.6 * 0.52 / 2;

        Near(86.7 * Cos(angle) - vertical * Sin(angle), row.Effect);
        Near((vertical * Cos(angle) + 86.7 * Sin(angle)) * Tan(30), row.Resistance);
    }

    [Fact]
    public void A_wall_does_not_slide_down_that_plane_into_its_backfill() =>
        Near(0, Sketch.Wall.With("wall.key: {depth: 1.4, width: 0.4}, soils.sand.cohesion: 20").Run().Worst(CheckId.Sliding, method: "key_incline").Effect);

    [Fact]
    public void An_inclined_base()
    {
        double drop = 3 * Tan(5), height = 4.5 + drop, thrust = 10 * height * height / 3, vertical = 237.5 + 25 * 1.5 * drop;
        Sketch wall = Sketch.Wall.With("wall.base_inclination: 5");

        AssertStatics(wall, [.. Plain, (25 * 1.5 * drop, 2)], thrust, height / 3 - drop);
        Near((vertical * Cos(5) + thrust * Sin(5)) * Tan(30) / (thrust * Cos(5) - vertical * Sin(5)), OnBase(wall).Factor);
    }

    [Fact]
    public void Blinding_slides_on_both_its_faces()
    {
        SegmentResult result = Sketch.Wall.With("wall.blinding: {friction: 23}, interfaces.base_friction: 35").Run();

        Near(237.5 * Tan(35), result.Worst(CheckId.Sliding).Resistance);
        Near((237.5 + 22 * 3.2 * 0.1) * Tan(23), result.Worst(CheckId.SlidingBlinding).Resistance);
    }

    [Fact]
    public void A_backfill_lower_than_the_crest() => AssertStatics(Sketch.Wall.With("ground.level: 3"), [(40, 0.8), (37.5, 1.5), (100, 2)], 30, 1);

    [Fact]
    public void A_light_fill_over_the_heel_changes_the_weight_and_not_the_thrust() => AssertStatics(
        Sketch.Wall.With("soils.light: {unit_weight: 12, friction_angle: 40}, ground.heel_fill: light"), [(40, 0.8), (37.5, 1.5), (96, 2)]);

    [Fact]
    public void A_wall_that_holds_only_water()
    {
        CheckResult row = Sketch.Wall.With("ground.level: 0, ground.water.behind: 3").Worst(CheckId.Overturning);
        double water = 9.81 * 2 * 2.5, push = 9.81 * 4.5, uplift = 9.81 * 3 * 3 / 2;

        Near(77.5 + water - uplift, row.Values["vertical_force"]);
        Near(88.25 + 2 * water, row.Resistance);
        Near(push * 1 + uplift * 2, row.Effect);
    }

    [Fact]
    public void Water_at_two_levels_gives_a_trapezium_of_uplift()
    {
        CheckResult row = Sketch.Block.With("ground.water: {behind: 2, front: 1}").Worst(CheckId.Sliding);

        Near(-9.81 * 1.5 * 2, row.Sum(ForceKind.Uplift).Vertical);
        Near(9.81 * (4 - 1) / 2, row.Sum(ForceKind.WaterBehind, ForceKind.WaterInFront).Horizontal);
    }

    [Theory]
    [InlineData("wall.stem.back_batter: 0.5, wall.stem.front_batter: 0.3")]
    [InlineData("ground.level: 1.5")]
    [InlineData("wall.base_inclination: 10")]
    [InlineData("wall.blinding.thickness: 0.2")]
    [InlineData("wall.key: {depth: 0.6, width: 0.5}")]
    [InlineData("wall.key: {depth: 0.3, width: 0.5, position: stem}")]
    [InlineData("wall.key: {depth: 0.2, width: 0.5, position: toe}, wall.base_inclination: 12")]
    [InlineData("wall.shelf: {level: 2, length: 3, thickness: 0.3}")]
    [InlineData("wall: {type: gravity, stem: {height: 4, top_thickness: 2, back_batter: -0.5}}")]
    [InlineData("wall: {type: gravity, stem: {height: 4, top_thickness: 1, back_batter: 1}}, ground.level: 1")]
    [InlineData("wall: {type: gabion, tilt: 8, courses: [{width: 3, height: 1.5}, {width: 2, height: 1.5, setback: 0.5}, {width: 1, height: 1}]}")]
    public void Still_water_gives_every_free_body_the_buoyancy_of_Archimedes(string shape) => Assert.All(
        Sketch.Wall.With("ground.water: {behind: 2.7, front: 2.7}").With(shape).Run().Checks.Where(row => row.Working is Sliding),
        row =>
        {
            Polygon[] wet = [.. row.State().Forces.Where(one => one.Force.Kind != ForceKind.WaterWeight).SelectMany(one => one.Force.Areas).Select(part => part.Area.Below(2.7))];
            Resultant water = row.Sum(ForceKind.WaterBehind, ForceKind.WaterInFront, ForceKind.Uplift, ForceKind.WaterWeight);

            Near(0, water.Horizontal);
            Near(-9.81 * wet.Sum(part => part.Area), water.Vertical);
            Near(9.81 * wet.Sum(part => part.Area * part.Centroid.X), water.Moment);
        });

    [Fact]
    public void The_block_above_a_joint_is_a_wall_of_its_own()
    {
        SegmentResult result = Sketch.Block.With("wall.joints: {friction: 35, cohesion: 10}").Run();
        double thrust = 40 * Ka(30, 20), push = thrust * Cos(20), normal = 96 + thrust * Sin(20), holding = 96 + 2 * thrust * Sin(20);
        double eccentricity = 1 - (holding - push * 2 / 3) / normal;

        Near(holding / (push * 2 / 3), result.Worst(CheckId.JointOverturning, location: "joint_1").Factor);
        Near((normal * Tan(35) + 20) / push, result.Worst(CheckId.JointSliding, location: "joint_1").Factor);
        Near(eccentricity, result.Worst(CheckId.JointEccentricity, location: "joint_1").Effect);
        Near(normal / (2 - 2 * eccentricity) / 1000, result.Worst(CheckId.JointCompression, location: "joint_1").Effect);
    }

    private static CheckResult OnBase(Sketch wall) => wall.Run().Checks.Single(row => row is { Id: CheckId.Sliding, Method: null });

    private static void AssertStatics(Sketch wall, (double Force, double X)[] weights, double thrust = 67.5, double level = 1.5)
    {
        CheckResult row = wall.Worst(CheckId.Overturning);

        Near(weights.Sum(weight => weight.Force), row.Values["vertical_force"]);
        Near(weights.Sum(weight => weight.Force * weight.X), row.Resistance);
        Near(thrust, row.Values["horizontal_force"]);
        Near(thrust * level, row.Effect);
    }
}
