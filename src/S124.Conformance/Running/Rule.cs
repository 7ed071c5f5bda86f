using S124.Results;

namespace S124.Conformance.Running;

/// <summary>Something that the standard asks of an implementation, as an assertion cites it.</summary>
/// <param name="Id">Stable: reports group failures by it.</param>
/// <param name="Clause">A bare number is of the PS; others name their document.</param>
/// <param name="Statement">What the clause requires, in our words.</param>
internal sealed record Rule(string Id, string Clause, Level Level, string Statement);
