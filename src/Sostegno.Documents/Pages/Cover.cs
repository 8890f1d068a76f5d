using PdfSharp.Drawing;

namespace Sostegno.Documents.Pages;

/// <summary>The first page, under the document's title.</summary>
internal sealed record Cover
{
    /// <summary>A line over the title, such as the client or the kind of document.</summary>
    public Text Overline { get; init; } = Text.Empty;

    public Text Subtitle { get; init; } = Text.Empty;

    /// <summary>A banner that nobody can miss.</summary>
    public Callout? Status { get; init; }

    /// <summary>Those with an empty value are left out.</summary>
    public IReadOnlyList<(Text Name, Text Value)> Fields { get; init; } = [];

    public Logo? Logo { get; init; }

    public Table FieldTable => Table.Facts(Fields);
}

/// <summary>A PNG or JPEG image, with the size in millimetres at which it is shown.</summary>
internal sealed record Logo(byte[] Bytes, string Kind, double Width, double Height)
{
    /// <exception cref="InvalidDataException">The bytes are not a PNG or JPEG image that every format can show.</exception>
    public static Logo Read(byte[] bytes)
    {
        string kind = bytes switch
        {
            [0x89, 0x50, 0x4E, 0x47, ..] => "png",
            [0xFF, 0xD8, 0xFF, ..] => "jpeg",
            _ => throw new InvalidDataException("The logo is not a PNG or JPEG image."),
        };
        try
        {
            using XImage image = Open(bytes);
            double zoom = Math.Min(60.0 / image.PixelWidth, 24.0 / image.PixelHeight);
            return new(bytes, kind, zoom * image.PixelWidth, zoom * image.PixelHeight);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new InvalidDataException("The logo cannot be read. Save it again as an RGB image, PNG or JPEG.", error);
        }
    }

    public XImage Open() => Open(Bytes);

    private static XImage Open(byte[] bytes) => XImage.FromStream(new MemoryStream(bytes, 0, bytes.Length, writable: false, publiclyVisible: true));
}
