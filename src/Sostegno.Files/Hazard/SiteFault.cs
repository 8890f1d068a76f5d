using Sostegno.Files.Text;
using Sostegno.Model.Keys;

namespace Sostegno.Files.Hazard;

/// <summary>All that can be said about a site or its grid. Each member has a sentence in Text/site.*.txt.</summary>
internal enum SiteFault
{
    // The site.
    SiteMissing,
    SiteAndTypedValue,
    CoordinateMissing,
    CoordinatesSwapped,
    OutsideItaly,
    NotOnIsland,
    NoGrid,
    OffGrid,

    // The file of the grid.
    GridNotFound,
    GridMoved,
    GridUnreadable,
    GridQuoteUnclosed,
    GridHasNoRows,
    GridColumnsUnknown,
    GridRowLength,
    GridNotANumber,
    GridValueImplausible,
    GridNodeOutsideItaly,
    GridNodeRepeated,
    GridAgFalls,
    GridUnitUnclear,

    // Warnings.
    IncompleteCell,
    BeyondLongestPeriod,
    NoSiteToApplyTo,
}

/// <summary>An error or a warning about a site.</summary>
/// <param name="Fault">What is being said.</param>
/// <param name="KeyName">The key of the earthquake that it concerns; null for the site as a whole.</param>
/// <param name="Sentence">The words.</param>
internal sealed record SiteNote(SiteFault Fault, string? KeyName, Phrase Sentence)
{
    public bool IsError => Fault < SiteFault.IncompleteCell;

    public static SiteNote Of(SiteFault fault, string? keyName, params object[] arguments) => new(fault, keyName, new($"site.{Key.Word(fault)}", arguments));
}
