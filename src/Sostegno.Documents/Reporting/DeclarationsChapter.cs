using Sostegno.Documents.Explaining;
using Sostegno.Documents.Pages;

namespace Sostegno.Documents.Reporting;

/// <summary>What § 10.2 of the NTC asks of a calculation made with a program. The judgement and the signature are left to the engineer.</summary>
internal static class DeclarationsChapter
{
    public static void Write(IReadOnlyList<Pad> pads, Project project)
    {
        (Pad pad, Words words) = (pads[0], pads[0].Words);
        pad.Heading(1, words["declare.title"]);
        if (pad.Project.Code is DesignCode.Ntc2018 or DesignCode.Ntc2008) pad.Say("declare.intro");
        pad.Heading(2, words["declare.program"]);
        pad.Document.Facts(
        [
            (words["declare.analysis"], Words.Join(
                " ",
                words[pad.Project switch { WallProject => "declare.wall", SlopeProject => "declare.slope", PanelProject => "declare.panel", _ => "declare.section" }],
                pad.Segment.Analysis.Seismic is null ? null : words["declare.pseudo_static"])),
            (words["declare.name"], Product.Name),
            (words["declare.origin"], words["declare.licence"]),
            (words["declare.reliability"], words["declare.dossier"]),
            (words["declare.fingerprint"], string.Join(' ', InputAnnex.Fingerprint(project).Chunk(16).Select(part => new string(part)))),
        ]);
        pad.Note("declare.fingerprint_note");

        foreach (Pad one in pads) HandEstimate.Write(one);

        pad.Heading(2, words["declare.judgement"]);
        pad.Say("declare.left_blank");
        pad.Document.Callout(Tone.Note, words["declare.by_designer"], "\u00A0\n\u00A0\n\u00A0\n\u00A0\n\u00A0");
        pad.Document.Signatures(new(words["declare.place_date"], ""), new Signer(words["declare.signature"], pad.Project.Info?.Designer));
    }
}
