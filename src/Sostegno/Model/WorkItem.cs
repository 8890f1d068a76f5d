namespace Sostegno.Model;

/// <summary>What is measured and priced, each in its own unit.</summary>
public enum WorkItem
{
    /// <summary>m³.</summary>
    Excavation,

    /// <summary>m³.</summary>
    Blinding,

    /// <summary>m³, cast in place.</summary>
    Concrete,

    /// <summary>m².</summary>
    Formwork,

    /// <summary>kg of reinforcement.</summary>
    Steel,

    /// <summary>m³, filled.</summary>
    Gabions,

    /// <summary>m³ of a gravity wall laid in courses.</summary>
    Blocks,

    /// <summary>m³ of drain.</summary>
    Gravel,

    /// <summary>m².</summary>
    Geotextile,

    /// <summary>m.</summary>
    DrainPipe,

    /// <summary>m of pipe through the wall.</summary>
    WeepHoles,

    /// <summary>m³.</summary>
    Backfill,

    /// <summary>m of bored or CFA pile, without its concrete and cage.</summary>
    Boring,

    /// <summary>m of precast pile, without its concrete and cage.</summary>
    Driving,

    /// <summary>m³.</summary>
    PileConcrete,

    /// <summary>m, drilled and grouted.</summary>
    Micropiles,

    /// <summary>kg of steel tube.</summary>
    Tubes,

    /// <summary>m, drilled and grouted.</summary>
    Anchors,

    /// <summary>kg of strand or bar, with its protection.</summary>
    Tendons,

    /// <summary>Each, with its plate and stressing.</summary>
    AnchorHeads,
}

internal static class WorkItems
{
    public static string Unit(this WorkItem item) => item switch
    {
        WorkItem.Formwork or WorkItem.Geotextile => "m²",
        WorkItem.Steel or WorkItem.Tubes or WorkItem.Tendons => "kg",
        WorkItem.DrainPipe or WorkItem.WeepHoles or WorkItem.Boring or WorkItem.Driving or WorkItem.Micropiles or WorkItem.Anchors => "m",
        WorkItem.AnchorHeads => "nr",
        _ => "m³",
    };
}
