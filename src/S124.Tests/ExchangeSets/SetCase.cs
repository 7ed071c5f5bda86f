using S124.ExchangeSets;

namespace S124.Tests.ExchangeSets;

/// <summary>The source of one folder of <c>testdata/checks/exchange-sets</c>.</summary>
/// <param name="Passes">The near miss; a plain sound set unless given.</param>
internal sealed record SetCase(
    string Name,
    string Fault,
    Func<IEnumerable<SetFile>> Fails,
    Func<IEnumerable<SetFile>>? Passes = null
)
{
    /// <summary>The checks that fire besides the one that it is named for.</summary>
    public string? Also { get; init; }

    /// <summary>
    /// <c>must</c> or <c>should</c>, by the wording of the clause. A case in doubt is a <c>should</c>.
    /// </summary>
    public string Level { get; init; } = "must";

    public string? Doubt { get; init; }

    public Func<string>? Trust { get; init; }

    public override string ToString() => Name;
}
