using Sostegno.Model;

namespace Sostegno.Tests.Laws;

/// <summary>A likely wall of any type, with its ground, its loads and its code, all drawn from one seed.</summary>
internal sealed class RandomWall
{
    private readonly double height;
    private readonly List<string> loads = [];

    public RandomWall(int seed)
    {
        Dice = new(seed);
        height = Dice.Between(2, 6);
        AddSoils();
        AddBody();
        AddSurface();
        AddLayersAndWater();
        AddLoads();
        AddCode();
        AddAnchors();
    }

    /// <summary>The dice that made the wall, for the further choices of a law.</summary>
    public Dice Dice { get; }

    public Sketch Sketch { get; private set; } = new("ground: {backfill: fill, foundation: base}");

    /// <summary>The level of the crest, m.</summary>
    public double Top { get; private set; }

    /// <summary>The width of the base, m.</summary>
    public double Width { get; private set; }

    public WallProject Project => field ??= (WallProject)Sketch.Read().Project;

    public Wall Wall => Project.Wall;

    public WallGround Ground => Project.Ground;

    /// <summary>Each load as the file gives it.</summary>
    public IReadOnlyList<string> Loads => loads;

    public Sketch With(string change) => Sketch.With(change);

    public Sketch WithLoads(params IEnumerable<string> all) => With($"loads: [{string.Join(", ", all)}]");

    private void Add(string change) => Sketch = With(change);

    private bool Chance(double share) => Dice.Maybe("yes", share) != "";

    private double OfHeight(double low, double high) => Math.Round(height * Dice.Between(low, high), 2);

    private void AddSoil(string name, double weight, double friction)
    {
        Add($"soils.{name}: {{unit_weight: {weight}, saturated_unit_weight: {Dice.Between(20, 21.5)}, friction_angle: {friction}}}");
    }

    private void AddSoils()
    {
        AddSoil("fill", Dice.Between(17.5, 19.5), Dice.Between(29, 37));
        AddSoil("base", Dice.Between(18, 20), Dice.Between(30, 37));
        if (Chance(0.25)) Add($"soils.fill.cohesion: {Dice.Between(1, 6)}");
        if (!Chance(0.3)) return;

        Add($"soils.base.friction_angle: {Dice.Between(24, 29)}, soils.base.cohesion: {Dice.Between(5, 15)}");
        Add($"soils.base.undrained_strength: {OfHeight(14, 28)}");
    }

    private void AddBody()
    {
        Action add = Dice.OneOf<Action>(AddCantilever, AddCantilever, AddCantilever, AddCantilever, AddGravityWall, AddPlainBlock, AddGabions);
        add();
    }

    private void AddCantilever()
    {
        double thickness = Math.Round(0.25 + 0.04 * height, 2);
        Add($"wall.stem: {{height: {height}, top_thickness: {thickness}}}");
        AddFooting(thickness, heel: OfHeight(0.45, 0.8), mayHaveShelf: true);
    }

    private void AddGravityWall()
    {
        double thickness = Dice.Between(0.5, 0.7);
        double batter = OfHeight(0.3, 0.45);
        Add($"wall: {{type: gravity, stem: {{height: {height}, top_thickness: {thickness}, front_batter: {batter}}}}}");
        AddFooting(thickness + batter, heel: Dice.Between(0.2, 0.6), mayHaveShelf: false);
    }

    private void AddFooting(double stem, double heel, bool mayHaveShelf)
    {
        double toe = OfHeight(0.1, 0.25);
        double thickness = Math.Round(0.25 + 0.07 * height, 2);
        Top = Math.Round(height + thickness, 2);
        Width = Math.Round(toe + stem + heel, 2);
        Add($"wall.footing: {{toe: {toe}, heel: {heel}, thickness: {thickness}}}");
        Add(Dice.Between(0, 1) switch
        {
            < 0.15 => $"wall.key: {{depth: {Dice.Between(0.3, 0.8)}, width: 0.4, position: {Dice.OneOf("heel", "stem")}}}",
            < 0.27 => $"wall.base_inclination: {Dice.Between(3, 10)}",
            < 0.35 when mayHaveShelf => $"wall.shelf: {{level: {0.55 * Top:F2}, length: {Dice.Between(0.5, 1.2)}, thickness: 0.25}}",
            _ => "",
        });
    }

    private void AddPlainBlock()
    {
        double thickness = Dice.Between(0.5, 0.8);
        double front = OfHeight(0.25, 0.45);
        double back = OfHeight(0, 0.2);
        Top = height;
        Width = Math.Round(thickness + front + back, 2);
        Add($"wall: {{type: gravity, stem: {{height: {height}, top_thickness: {thickness}, front_batter: {front}, back_batter: {back}}}}}");
    }

    private void AddGabions()
    {
        int count = Math.Clamp((int)Math.Round(height), 2, 5);
        double setback = Dice.OneOf(0, 0.5);
        Top = count;
        Width = 1 + 0.5 * count;
        string Course(int i) => $"{{width: {Width - 0.5 * i}, height: 1, setback: {(i == 0 ? 0 : setback)}}}";

        Add($"wall: {{type: gabion, unit_weight: 17, tilt: {Dice.OneOf(0, 6)}, joints: {{friction: 35}}}}");
        Add($"wall.courses: [{string.Join(", ", Enumerable.Range(0, count).Select(Course))}]");
    }

    private void AddSurface()
    {
        Add($"ground.embedment: {Math.Min(0.4 * Top, Dice.Between(0.7, 1.3)):F2}");
        if (Chance(0.2)) Add($"ground.front_slope: {Dice.Between(3, 14)}");

        double choice = Dice.Between(0, 1);
        if (choice < 0.3) Add($"ground.slope: {Dice.Between(3, 16)}");
        else if (choice < 0.55 && Body().Type != WallType.Gabion) AddBank();
    }

    private void AddBank()
    {
        double foot = Width + Dice.Between(-0.3, 2);
        double run = Dice.Between(2, 6);
        double rise = run * Dice.Between(0.15, 0.4);
        Add($"ground.profile: [[0, {Top}], [{foot:F2}, {Top}], [{foot + run:F2}, {Top + rise:F2}]]");
    }

    private void AddLayersAndWater()
    {
        if (Chance(0.35)) Add($"ground.water: {{behind: {Top * Dice.Between(-0.3, 0.35):F2}, pervious: {Dice.OneOf("true", "false")}}}");
        if (!Chance(0.35)) return;

        AddSoil("mid", Dice.Between(18, 20), Dice.Between(26, 35));
        Add($"soils.mid.cohesion: {Dice.OneOf(0, 0, Dice.Between(1, 8))}");
        string behind = $"{{soil: mid, top: {Top * Dice.Between(0.3, 0.7):F2}}}, {{soil: base, top: 0}}";
        string below = $"{{soil: mid, top: {Dice.Between(-3, -1)}}}";
        Add($"ground.layers: [{(Chance(0.6) ? behind : below)}]");
    }

    private void AddLoads()
    {
        double from = Width + Dice.Between(0.2, 3);
        double to = from + Dice.Between(1, 5);
        if (Chance(0.6)) loads.Add($"{{name: q, type: uniform, value: {Dice.Between(4, 20)}, category: G}}");
        if (Chance(0.3)) loads.Add($"{{name: s, type: strip, from: {from:F2}, to: {to:F2}, value: {Dice.Between(10, 40)}, action: permanent}}");
        if (Chance(0.15)) loads.Add($"{{name: l, type: line, x: {Width + Dice.Between(0.3, 4):F2}, value: {Dice.Between(10, 40)}, category: F}}");
        Sketch = WithLoads(loads);
    }

    private void AddCode()
    {
        bool eurocode = Chance(0.25);
        double strongest = eurocode ? 0.1 : 0.25;
        Add(eurocode ? $"code: ec7, approach: {Dice.OneOf(1, 2, 3)}" : "code: ntc2018");
        if (Chance(0.35)) Add($"seismic: {{ag: {Dice.Between(0.04, strongest)}, f0: 2.5, subsoil: {Dice.OneOf("B", "C")}}}");
        if (Chance(0.2)) Add("analysis.passive_share: 0.5");
    }

    private void AddAnchors()
    {
        if (!Chance(0.12) || Body() is not { Type: WallType.Cantilever, Shelf: null }) return;

        string place = $"level: {0.6 * Top:F2}, inclination: 15, spacing: 2.5, free_length: {Width + height:F1}";
        Add($"anchors: [{{{place}, prestress: {20 * height:F0}, bond_length: 7, diameter: 0.15, bond_stress: 200, strands: 3}}]");
    }

    /// <summary>The wall, while the rest of the project is still being drawn.</summary>
    private Wall Body() => ((WallProject)Sketch.Read().Project).Wall;
}
