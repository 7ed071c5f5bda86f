namespace S124.Reference.Faults.Blind.Round10;

/// <summary>Round 10 of the faults that were written without sight of the suite.</summary>
internal static class Round10Faults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [.. Round10ReceiverListFaults.All, .. Round10ValidatorFaults.All, .. Round10ProducerFaults.All];
}
