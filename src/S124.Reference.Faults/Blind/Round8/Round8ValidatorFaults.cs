using S124.ExchangeSets;

namespace S124.Reference.Faults.Blind.Round8;

/// <summary>Mistakes of a validator.</summary>
internal static class Round8ValidatorFaults
{
    private const string Altered = "100_0277";

    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyValidator.Misses(
            "catalogue-signature-only-looked-for",
            "S-100 17-4.2",
            "Only the files that entries list are verified, so a catalogue that was altered after signing passes.",
            Altered,
            (_, file) => SetPath.Name(file.Path) is SetPath.Catalogue or SetPath.CatalogueSignature
        ),
    ];
}
