using Sostegno.Results;

namespace Sostegno.LimitStates;

/// <summary>One way in which a project of some kind can fail. It returns what it finds, and changes nothing.</summary>
/// <typeparam name="T">What is assessed.</typeparam>
internal interface ILimitState<in T>
{
    Outcome Assess(T subject);
}

/// <summary>A line of a list of limit states.</summary>
/// <typeparam name="T">What is assessed.</typeparam>
/// <param name="Id">Its name.</param>
/// <param name="Clause">Where NTC 2018 asks for it.</param>
/// <param name="Scope">The group of checks with which it runs.</param>
/// <param name="State">How it is assessed.</param>
internal sealed record Listed<T>(LimitStateId Id, string Clause, Scope Scope, ILimitState<T> State);
