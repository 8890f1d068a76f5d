namespace Sostegno.Model.Keys;

/// <summary>The unit and possible range of a number, or of each number in a list. A value outside it is refused.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class MeasureAttribute(Quantity quantity, double min, double max) : Attribute
{
    /// <summary>Either coordinate of a point.</summary>
    public static MeasureAttribute OfPoint { get; } = new(Quantity.Length, -1e6, 1e6);

    public Quantity Quantity => quantity;

    public double Min => min;

    public double Max => max;

    /// <summary>The least and greatest likely values. A value outside them gets a warning.</summary>
    public double[]? Usual { get; set; }
}

/// <summary>How many items a list or a map may hold.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ItemsAttribute(int min, int max) : Attribute
{
    public int Min => min;

    public int Max => max;
}

/// <summary>Marks a list of points that a file may give as one number: a level, held as a single point.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class OrLevelAttribute : Attribute;

/// <summary>Marks a property that a file gives in a way of its own.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NotAKeyAttribute : Attribute;

/// <summary>Marks an abstract record whose concrete type a file chooses with one key.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class ChosenByAttribute(string key) : Attribute
{
    public string Key => key;

    /// <summary>The choice when the key is absent; null if the key is required.</summary>
    public string? Default { get; set; }
}

/// <summary>The word in a file for a concrete type or an enum member, where it does not follow from the name.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Field, Inherited = false)]
internal sealed class SpeltAttribute(string word) : Attribute
{
    public string Word => word;
}

/// <summary>Marks a record of numbers that a file may give as one number for all of them.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class OrNumberAttribute : Attribute;
