namespace S124.Reference.Faults.Blind.Round7;

/// <summary>Round 7 of the faults that were written without sight of the suite.</summary>
internal static class Round7Faults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        .. Round7ReceiverListFaults.All,
        .. Round7ReceiverDisplayFaults.All,
        .. Round7ReaderFaults.All,
        .. Round7ValidatorFaults.All,
        .. Round7ProducerFaults.All,
        .. Round7GeometryFaults.All,
    ];
}
