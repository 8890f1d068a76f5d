namespace Sostegno.Files.Reading;

/// <summary>All that the reader can say. Each member has a sentence in Text/reader.*.txt.</summary>
internal enum Fault
{
    // The file.
    NotFound,
    Folder,
    Unreadable,
    NotText,
    TooLarge,
    Empty,
    TooManyErrors,

    // Any table.
    OldExcel,
    NotATable,
    SheetTooLarge,
    TooManyRows,
    TooManyColumns,

    // Its syntax.
    Syntax,
    Tab,
    ForeignLine,
    TightColon,
    SecondColon,
    Backslash,
    Unclosed,
    SeveralDocuments,
    UnknownAlias,
    ComplexKey,
    TooDeep,
    TooManyValues,

    // Keys.
    LaterFormat,
    UnknownKey,
    MisplacedKey,
    RepeatedKey,
    MissingKey,

    // Values.
    Expected,
    InvalidValue,
    UnknownUnit,
    SplitNumber,
    GroupedDigits,

    // Segments, and their table.
    NotInSegment,
    NoCrestToFollow,
    TableNotFound,
    TableUnreadable,
    TableNoHeadings,
    TableEmpty,
    UnknownColumn,
    ColumnWithoutHeading,
    RepeatedColumn,
    ExtraCells,
    NameAlone,
    MixedMarks,

    // Warnings.
    Garbled,
    TableGarbled,
    SheetsUnread,
    TableAbove,
    Thousands,
    GroundStays,
    IdleColumn,
    DoubtfulColumn,
    UnnamedRow,
}
