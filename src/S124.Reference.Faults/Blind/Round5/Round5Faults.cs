namespace S124.Reference.Faults.Blind.Round5;

/// <summary>Round 5 of the faults that were written without sight of the suite.</summary>
internal static class Round5Faults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        .. Round5ReceiverListFaults.All,
        .. Round5ReceiverDisplayFaults.All,
        .. Round5ReaderFaults.All,
        .. Round5ValidatorFaults.All,
        .. Round5ProducerFaults.All,
        .. Round5GeometryFaults.All,
    ];
}
