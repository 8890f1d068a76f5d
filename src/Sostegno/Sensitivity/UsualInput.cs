using Sostegno.Analyses;
using Sostegno.Model;
using Sostegno.Results;

namespace Sostegno.Sensitivity;

/// <summary>An input with the step by which it is ranked, and the range in which its limit is looked for.</summary>
internal sealed record UsualInput(Input Input, double Step, double Least, double Most)
{
    /// <summary>Where a search starts. An input that is not given, as water in dry ground, starts from its least value.</summary>
    public double Start => Input.Value ?? Least;

    /// <summary>The inputs that usually matter, in so far as the project has them. The steps are listed in the manual.</summary>
    public static IEnumerable<UsualInput> Of(SegmentResult checks, IReadOnlyList<Input> inputs)
    {
        var site = (checks.Analysis as WallAnalysis)?.Model.Site;
        bool hasProfile = checks.Project is WallProject { Ground.Profile.Count: > 0 }, hasLine = checks.Project is WallProject { Ground.Water.Line.Count: > 0 };
        foreach (Input input in inputs)
        {
            double value = input.Value ?? 0, size = Math.Abs(value);
            UsualInput? Relative(double share, double least, double most) => size == 0 ? null : new(input, share * size, Math.Min(least * value, most * value), Math.Max(least * value, most * value));
            UsualInput? found = (input.Path.Split('.', '[')[0], input.Key.Name) switch
            {
                ("soils", "friction_angle") => new(input, 2, 0, 50),
                ("soils", "cohesion" or "undrained_strength") => Relative(0.25, 0, 5),
                ("soils", "unit_weight") => new(input, 1, 10, 30),
                ("loads", "value" or "from_value" or "to_value" or "horizontal" or "vertical" or "moment" or "pressure" or "force" or "top" or "bottom") => Relative(0.2, 0, 20),
                ("forces", "moment" or "axial" or "shear") => Relative(0.2, 0, 20),
                ("seismic", "ag" or "kh") when input.Value is not null && input.Path.Count('.') == 1 => new(input, Math.Max(0.2 * size, 0.01), 0, 1),
                ("ground", "behind") when site is not null && !hasLine => new(input, 0.5, -Math.Ceiling(site.Shape.Width + site.Shape.Height), site.Shape.Height),
                ("ground", "line") when input.Path == "ground.water.line" => new(input, 0.5, value - 20, value + 20),
                ("ground", "ru") when input.Value is not null => new(input, 0.05, 0, 1),
                ("ground", "slope") when !hasProfile => new(input, 5, -30, 45),
                ("ground", "embedment") => Relative(0.2, 0, 3),
                ("wall", "height") when input.Path == "wall.stem.height" && checks.Project is WallProject { Wall.Stem.Lifts.Count: 0 } => Relative(0.05, 0.25, 3),
                ("wall", "top_thickness" or "toe" or "heel" or "thickness" or "depth" or "spacing") when input.Path.Split('.')[1] is not ("blinding" or "joints") => Relative(0.1, 0, 3),
                ("piles", "length" or "spacing") or ("anchors", "prestress" or "bond_length") when input.Path.Count('.') == 1 => Relative(0.1, 0, 3),
                ("section", "thickness") or ("panel", "top" or "bottom") => Relative(0.1, 0, 3),
                _ => null,
            };
            if (found is null) continue;

            yield return found with { Least = Math.Max(Math.Min(found.Least, found.Start), input.Measure.Min), Most = Math.Min(Math.Max(found.Most, found.Start), input.Measure.Max) };
        }
    }

    /// <summary>A range to show an input over when none is asked for; null if it has no value to spread around.</summary>
    public static (double From, double To)? Around(Input input, UsualInput? usual)
    {
        if (usual is { Input.Value: null }) return (0, Math.Floor(usual.Most));
        if (input.Value is not { } value) return null;

        double reach = usual is null ? Math.Abs(value) / 2 : 4 * usual.Step, round = Math.Pow(10, Math.Floor(Math.Log10(reach)) - 1);
        double Within(double end) => Math.Clamp(Math.Round(Math.Round(end / round) * round, 9), usual?.Least ?? input.Measure.Min, usual?.Most ?? input.Measure.Max);
        return reach > 0 ? (Within(value - reach), Within(value + reach)) : null;
    }
}
