namespace S124.Reference.Faults.Blind.Round3;

/// <summary>Round 3 of the faults that were written without sight of the suite.</summary>
internal static class Round3Faults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        .. Round3ReceiverListFaults.All,
        .. Round3ReceiverDisplayFaults.All,
        .. Round3ReaderFaults.All,
        .. Round3ValidatorFaults.All,
        .. Round3ProducerFaults.All,
        .. Round3GeometryFaults.All,
    ];
}
