using Sostegno.Files;

namespace Sostegno.Documents;

/// <summary>How a bill of quantities is written. Its prices belong to the project.</summary>
public sealed record BillOptions
{
    /// <summary>Italian unless another is given. It sets the separator and the decimal mark of a CSV file too.</summary>
    public Language Language { get; init; } = Language.Italian;
}
