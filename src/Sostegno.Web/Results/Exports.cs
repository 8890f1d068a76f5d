using Sostegno.Documents;
using Sostegno.Files;

namespace Sostegno.Web.Results;

/// <summary>The files that the toolbar offers. Each is made by the code that its command uses.</summary>
internal static class Exports
{
    private static readonly Product[] All =
    [
        new("quantities", ["xlsx", "csv"], IsWall, (file, format, language) => Export.Quantities(file.Result!, Named<TableFormat>(format), new() { Language = language })),
        new("drawings", ["pdf", "dxf", "svg"], IsWall, (file, format, language) => Export.Drawings(file.Result!, Named<DrawingFormat>(format), new() { Language = language })),
        new("report", ["pdf", "brief.pdf", "docx", "html"], _ => true, WriteReport),
    ];

    public static IEnumerable<object> Offered(CheckedFile file) => [.. All.Where(product => file.Result is not null && product.Suits(file)).Select(product => new { product.Id, product.Formats })];

    public static byte[] Make(CheckedFile file, string id, string format, Language language) =>
        Array.Find(All, product => product.Id == id && product.Formats.Contains(format) && product.Suits(file))?.Make(file, format, language)
        ?? throw new RefusalException("refused.unknown", $"{id}.{format}");

    private static bool IsWall(CheckedFile file) => Export.IsWall(file.Result!);

    private static T Named<T>(string format)
        where T : struct, Enum => Enum.Parse<T>(format.Split('.')[^1], ignoreCase: true);

    private static byte[] WriteReport(CheckedFile file, string format, Language language)
    {
        byte[] logo = LogoFile.Of(file.File.Project!, file.File.Name) ?? throw new RefusalException("refused.logo", file.File.Project!.Info!.Logo!);
        return Report.Write(file.Result!, Named<ReportFormat>(format), new() { Language = language, Brief = format == "brief.pdf", Logo = logo, File = file.File });
    }

    private sealed record Product(string Id, string[] Formats, Func<CheckedFile, bool> Suits, Func<CheckedFile, string, Language, byte[]> Make);
}
