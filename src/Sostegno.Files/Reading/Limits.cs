namespace Sostegno.Files.Reading;

/// <summary>Bounds on a file, far above real use. The manual states them.</summary>
internal static class Limits
{
    public const int FileMegabytes = 2;

    public const int FileSize = FileMegabytes << 20;

    public const int Depth = 32;

    /// <summary>Keys, values, lists and maps; an alias counts as all that it stands for.</summary>
    public const int Values = 100_000;

    /// <summary>A table of segments, prices or hazards. The whole hazard grid is some 2 MB in its usual form.</summary>
    public const int TableMegabytes = 20;

    /// <summary>One sheet of a workbook, unpacked.</summary>
    public const int SheetMegabytes = 50;

    public const int TableColumns = 256;

    /// <summary>Rows that hold anything, headings and remarks included.</summary>
    public const int SegmentRows = 10_000, PriceRows = 2000, GridRows = 20_000;

    /// <summary>Errors and warnings reported for one file.</summary>
    public const int Diagnostics = 100;
}
