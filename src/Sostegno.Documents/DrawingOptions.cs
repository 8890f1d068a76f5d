using Sostegno.Files;

namespace Sostegno.Documents;

/// <summary>How drawings are laid out.</summary>
public sealed record DrawingOptions
{
    /// <summary>Italian unless another is given. It names the layers of a DXF file too.</summary>
    public Language Language { get; init; } = Language.Italian;

    /// <summary>A3 unless another is given. Each view takes the largest scale that fits.</summary>
    public Paper Paper { get; init; } = Paper.A3;
}
