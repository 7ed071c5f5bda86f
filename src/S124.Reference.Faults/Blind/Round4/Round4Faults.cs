namespace S124.Reference.Faults.Blind.Round4;

/// <summary>Round 4 of the faults that were written without sight of the suite.</summary>
internal static class Round4Faults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        .. Round4ReceiverListFaults.All,
        .. Round4ReceiverDisplayFaults.All,
        .. Round4ReaderFaults.All,
        .. Round4ValidatorFaults.All,
        .. Round4ProducerFaults.All,
        .. Round4GeometryFaults.All,
    ];
}
