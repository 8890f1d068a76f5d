namespace Sostegno.Documents;

/// <summary>The program, as documents name it.</summary>
internal static class Product
{
    /// <summary>With its version.</summary>
    public static string Name { get; } = "Sostegno " + typeof(Checker).Assembly.GetName().Version!.ToString(3);
}
