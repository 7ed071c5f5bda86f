namespace S124.Reference.Faults.Blind.Round2;

/// <summary>Round 2 of the faults that were written without sight of the suite.</summary>
internal static class Round2Faults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        .. Round2ReceiverListFaults.All,
        .. Round2ReceiverDisplayFaults.All,
        .. Round2ReaderFaults.All,
        .. Round2ValidatorFaults.All,
        .. Round2ProducerFaults.All,
        .. Round2GeometryFaults.All,
    ];
}
