namespace Sostegno.Documents.Formulas;

/// <summary>Writes a formula in symbols or, given each symbol's decimals, in numbers. The only place that decides brackets.</summary>
internal sealed class Notator(Locale locale, IReadOnlyDictionary<Symbol, int>? decimals, bool inExponent = false)
{
    private static readonly Token Minus = new("−", TokenKind.Sign), Space = new(" ", TokenKind.Space);

    public List<Notation> Write(Formula formula) => formula switch
    {
        Symbol s when decimals is not null => Number(locale.Number(s.Value, decimals[s]), s.Unit),
        Symbol { Name: "" } s => Number(locale.Number(s.Value, s.Decimals), s.Unit),
        Symbol s => [new Name(s)],
        Constant { Name: { } name } => [new Name(new(name))],
        Constant c => Number(locale.Number(c.Value), c.Unit),
        Negation n => [Minus, .. Factor(Write(n.Operand))],
        Summation s when decimals is not null => Write(Maths.Sum(s.Terms)),
        Summation s => [new Token("Σ", TokenKind.Function), Space, .. Unit(Write(s.Pattern))],
        Call { Name: "√" } c => [new Radical(new(Write(c.Arguments[0])))],
        Call { Name: "|" } c => [new Brackets(new(Write(c.Arguments[0])), "|", "|")],
        Call c => Apply(new Token(c.Name, TokenKind.Function), c),
        _ => Operate((Operation)formula),
    };

    /// <summary>The items in brackets, unless they already read as one thing.</summary>
    public static List<Notation> Unit(IReadOnlyList<Notation> items) =>
        items.Any(i => i is Token { IsInfix: true } or Token { Kind: TokenKind.Sign or TokenKind.Space } or Fraction) ? [new Brackets(new(items))] : [.. items];

    private static List<Notation> Number(string digits, string unit)
    {
        Token number = new(digits.TrimStart('−') + (unit == "°" ? unit : ""), TokenKind.Number);
        return digits[0] == '−' ? [Minus, number] : [number];
    }

    private static bool IsSum(List<Notation> items) => items.Any(i => i is Token { Kind: TokenKind.Sum });

    private static List<Notation> Factor(List<Notation> items) => IsSum(items) || items[0] == Minus ? [new Brackets(new(items))] : items;

    private List<Notation> Operate(Operation operation)
    {
        if (operation.Sign == '^') return Raise(operation.Left, new(new Notator(locale, decimals, true).Write(operation.Right)));

        List<Notation> left = Write(operation.Left), right = Write(operation.Right);
        return operation.Sign switch
        {
            '+' => [.. left, new Token("+", TokenKind.Sum), .. right[0] == Minus ? Factor(right) : right],
            '−' => [.. left, new Token("−", TokenKind.Sum), .. Factor(right)],
            '·' => [.. IsSum(left) ? Factor(left) : left, new Token("·", TokenKind.Product), .. Factor(right)],
            _ when inExponent => [.. Unit(left), new Token("/", TokenKind.Product), .. Unit(right)],
            _ => [new Fraction(new(left), new(right))],
        };
    }

    private List<Notation> Raise(Formula value, Row exponent)
    {
        if (value is Call { Name: "sin" or "cos" or "tan" or "cot" } call && exponent.Items is [Token { Value: "2" or "3" }])
            return Apply(new Power(new Token(call.Name, TokenKind.Function), exponent), call);

        List<Notation> items = Write(value);
        return [new Power(items is [Name or Token or Brackets] ? items[0] : new Brackets(new(items)), exponent)];
    }

    private List<Notation> Apply(Notation function, Call call)
    {
        Token separator = new(locale.DecimalComma ? ";" : ",", TokenKind.Separator);
        List<Notation> arguments = [.. call.Arguments.SelectMany(a => Write(a).Prepend(separator)).Skip(1)];
        return arguments is [Name or Token] && call.Name is not ("exp" or "min" or "max")
            ? [function, Space, arguments[0]]
            : [function, new Brackets(new(arguments))];
    }
}
