namespace Sostegno.Documents.Formulas;

/// <summary>How a formula is written, with its brackets and digits decided. Every output format renders this tree.</summary>
internal abstract record Notation
{
    /// <summary>Whether brackets round it must be taller than a line of text.</summary>
    public bool IsTall => this switch
    {
        Fraction => true,
        Row row => row.Items.Any(item => item.IsTall),
        Brackets brackets => brackets.Content.IsTall,
        Radical radical => radical.Content.IsTall,
        Power power => power.Base.IsTall,
        _ => false,
    };
}

internal enum TokenKind { Number, Result, Function, Relation, Sum, Product, Separator, Sign, Space }

internal sealed record Token(string Value, TokenKind Kind) : Notation
{
    /// <summary>Whether it stands between two operands.</summary>
    public bool IsInfix => Kind is TokenKind.Relation or TokenKind.Sum or TokenKind.Product;

    /// <summary>In ems.</summary>
    public double SpaceBefore => Kind switch { TokenKind.Relation => 0.32, TokenKind.Sum => 0.24, TokenKind.Product when Value != "/" => 0.18, _ => 0 };

    public double SpaceAfter => Kind == TokenKind.Separator ? 0.35 : SpaceBefore;
}

internal sealed record Name(Symbol Symbol) : Notation;

internal sealed record VerdictMark(bool Passed) : Notation;

internal sealed record Row(IReadOnlyList<Notation> Items) : Notation;

internal sealed record Fraction(Row Above, Row Below) : Notation;

internal sealed record Power(Notation Base, Row Exponent) : Notation;

internal sealed record Radical(Row Content) : Notation;

internal sealed record Brackets(Row Content, string Open = "(", string Close = ")") : Notation;
