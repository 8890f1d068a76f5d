using System.IO.Compression;
using System.Text;

namespace Sostegno.Documents.Typography;

/// <summary>The zip of parts that a DOCX or an XLSX file is. The same parts give the same bytes.</summary>
internal sealed class OfficePackage
{
    public const string Schemas = "http://schemas.openxmlformats.org/", Relations = Schemas + "officeDocument/2006/relationships";

    private readonly List<(string Path, byte[] Bytes)> parts = [];

    public static string Link(string id, string type, string target, string family = Relations) => $"<Relationship Id=\"{id}\" Type=\"{family}/{type}\" Target=\"{target}\"/>";

    public void Add(string path, byte[] bytes) => parts.Add((path, bytes));

    public void AddXml(string path, string xml) => Add(path, Encoding.UTF8.GetBytes("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n" + xml));

    public void Relate(string path, string links) => AddXml(path, $"<Relationships xmlns=\"{Schemas}package/2006/relationships\">{links}</Relationships>");

    public byte[] ToBytes()
    {
        using MemoryStream file = new();
        using (ZipArchive zip = new(file, ZipArchiveMode.Create))
        {
            foreach ((string path, byte[] bytes) in parts)
            {
                ZipArchiveEntry entry = zip.CreateEntry(path, CompressionLevel.Optimal);
                entry.LastWriteTime = new(2000, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream stream = entry.Open();
                stream.Write(bytes);
            }
        }

        return file.ToArray();
    }
}
