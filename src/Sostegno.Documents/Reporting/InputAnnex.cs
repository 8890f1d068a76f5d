using System.Security.Cryptography;
using System.Text;
using Sostegno.Documents.Explaining;
using Sostegno.Documents.Pages;
using Sostegno.Files.Writing;

namespace Sostegno.Documents.Reporting;

/// <summary>The input as the program understood it, and its fingerprint.</summary>
internal static class InputAnnex
{
    /// <summary>The SHA-256 of the project as the program writes it: comments, layout, units and the cover's data do not change it.</summary>
    public static string Fingerprint(Project project) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Canonical(project))));

    public static void Write(Pad pad, Project project)
    {
        pad.Annex("annex.input");
        pad.Say("annex.input_intro");
        Listing(pad.Document, Canonical(project));
    }

    /// <summary>A file in small print, with its indentation kept.</summary>
    public static void Listing(Document document, string text) =>
        document.Note(string.Join('\n', text.TrimEnd().Split('\n').Select(line => new string('\u00A0', 2 * (line.Length - line.TrimStart(' ').Length)) + line.Trim())));

    private static string Canonical(Project project) =>
        ProjectWriter.Write(project with { Info = null, Segments = [.. project.Segments.Select(segment => segment with { Project = segment.Project with { Info = null } })] }).ReplaceLineEndings("\n");
}
