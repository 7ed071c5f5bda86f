namespace S124.Reference.Faults.Blind.Round9;

/// <summary>Round 9 of the faults that were written without sight of the suite.</summary>
internal static class Round9Faults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        .. Round9ReceiverListFaults.All,
        .. Round9ReceiverDisplayFaults.All,
        .. Round9ReaderFaults.All,
        .. Round9ValidatorFaults.All,
        .. Round9ProducerFaults.All,
        .. Round9GeometryFaults.All,
    ];
}
