namespace S124.Reference.Faults.Blind.Round6;

/// <summary>Round 6 of the faults that were written without sight of the suite.</summary>
internal static class Round6Faults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        .. Round6ReceiverListFaults.All,
        .. Round6ReceiverDisplayFaults.All,
        .. Round6ReaderFaults.All,
        .. Round6ValidatorFaults.All,
        .. Round6ProducerFaults.All,
        .. Round6GeometryFaults.All,
    ];
}
