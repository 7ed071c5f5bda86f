namespace S124.Reference.Faults.Blind.Round8;

/// <summary>Round 8 of the faults that were written without sight of the suite.</summary>
internal static class Round8Faults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        .. Round8ReceiverListFaults.All,
        .. Round8ReceiverDisplayFaults.All,
        .. Round8ReaderFaults.All,
        .. Round8ValidatorFaults.All,
        .. Round8ProducerFaults.All,
    ];
}
