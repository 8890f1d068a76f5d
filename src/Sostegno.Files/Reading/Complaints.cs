using Sostegno.Files.Text;
using Sostegno.Files.Yaml;
using Sostegno.Model.Keys;

namespace Sostegno.Files.Reading;

/// <summary>The diagnostics of one file, as they are found.</summary>
internal sealed class Complaints
{
    private readonly List<Diagnostic> found = [];

    public bool HasErrors { get; private set; }

    /// <summary>Whether further diagnostics are dropped, and so not worth composing.</summary>
    public bool IsFull => found.Count > Limits.Diagnostics;

    public void Refuse(Fault fault, string? path, Position? position, params object[] arguments) =>
        Add(Make(true, fault, path, position, null, arguments));

    /// <summary>Refuses a name, suggesting another if there is one.</summary>
    public void Correct(Fault fault, string? path, Position position, string? suggestion, params object[] arguments) =>
        Add(Make(true, fault, path, position, suggestion, arguments));

    public void Warn(Fault fault, string? path, Position? position, params object[] arguments) =>
        Add(Make(false, fault, path, position, null, arguments));

    public void Add(Diagnostic diagnostic)
    {
        // The first error is always kept, however many warnings came before it.
        if (diagnostic.IsError && !HasErrors) found.Insert(0, diagnostic);
        else if (!IsFull) found.Add(diagnostic);
        HasErrors |= diagnostic.IsError;
    }

    public IReadOnlyList<Diagnostic> InOrder()
    {
        if (found.Count == 0) return [];

        List<Diagnostic> ordered = [.. found.Take(Limits.Diagnostics).OrderBy(diagnostic => diagnostic.Position?.Offset ?? 0)];
        if (IsFull) ordered.Add(Make(HasErrors, Fault.TooManyErrors, null, null, null, [Limits.Diagnostics]));
        return ordered;
    }

    private static Diagnostic Make(bool isError, Fault fault, string? path, Position? position, string? suggestion, object[] arguments)
    {
        string code = Key.Word(fault);
        return new(isError, code, path, position, new Phrase($"file.{code}", arguments)) { Suggestion = suggestion };
    }
}
