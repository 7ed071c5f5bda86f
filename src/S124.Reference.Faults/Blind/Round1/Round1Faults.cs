namespace S124.Reference.Faults.Blind.Round1;

/// <summary>Round 1 of the faults that were written without sight of the suite.</summary>
internal static class Round1Faults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        .. Round1ReceiverListFaults.All,
        .. Round1ReceiverDisplayFaults.All,
        .. Round1ReaderFaults.All,
        .. Round1ValidatorFaults.All,
        .. Round1ProducerFaults.All,
        .. Round1GeometryFaults.All,
    ];
}
