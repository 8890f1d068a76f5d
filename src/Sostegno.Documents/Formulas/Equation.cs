namespace Sostegno.Documents.Formulas;

/// <summary><c>symbol = formula = formula with numbers = result unit</c>. The result is the engine's; the formula never replaces it.</summary>
internal sealed class Equation : Statement
{
    private const int MostDecimals = 12;

    // After this many added digits, a difference of one in the result's last place is better than longer numbers.
    private const int DigitsForExactMatch = 4;

    private readonly Formula formula;
    private readonly Dictionary<Symbol, int> decimals;

    public Equation(Symbol result, Formula formula)
    {
        (Result, this.formula) = (result, formula);
        decimals = formula.Symbols().Distinct().ToDictionary(s => s, s => s.Decimals);

        // More digits cannot mend a formula that disagrees with the engine.
        double exact = formula.Evaluate(s => s.Value);
        if (!IsWithin(exact, 1)) return;

        for (int added = 0; !IsWithin(FromPrinted, added < DigitsForExactMatch ? 0.5 : 1); added++)
        {
            Symbol? worst = decimals.Keys.Where(s => decimals[s] < MostDecimals && Printed(s) != Locale.Round(s.Value, MostDecimals)).MaxBy(s =>
                Math.Abs(formula.Evaluate(t => t == s ? Printed(t) : t.Value) - exact) is var error && double.IsNaN(error) ? double.MaxValue : error);
            if (worst is null) break;
            decimals[worst]++;
        }
    }

    public Symbol Result { get; }

    /// <summary>What a pocket calculator gives from the printed numbers.</summary>
    public double FromPrinted => formula.Evaluate(Printed);

    /// <summary>True if <see cref="FromPrinted"/> is within one unit of the printed result's last place.</summary>
    public override bool Holds => IsWithin(FromPrinted, 1);

    public override List<Row> Steps(Locale locale)
    {
        Token equals = new("=", TokenKind.Relation);
        List<Row> steps = [new([new Name(Result)]), new([equals, .. new Notator(locale, null).Write(formula)])];
        List<Notation> numbers = new Notator(locale, decimals).Write(formula);
        if (decimals.Count > 0 && numbers is not [Token]) steps.Add(new([equals, .. numbers]));
        if (formula is Constant { Name: null } constant && constant.Value == Result.Value) steps.RemoveAt(1);
        steps.Add(new([equals, Figure(Result, Result.Decimals, locale) with { Kind = TokenKind.Result }]));
        return steps;
    }

    private double Printed(Symbol symbol) => Locale.Round(symbol.Value, decimals[symbol]);

    private bool IsWithin(double value, double lastPlaces) =>
        Math.Abs(value - Locale.Round(Result.Value, Result.Decimals)) <= (lastPlaces + 1e-9) * Math.Pow(10, -Result.Decimals);
}
