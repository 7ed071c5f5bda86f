namespace S124.Conformance.Roles.Services;

/// <summary>What one reply or push brought.</summary>
/// <param name="Complete">
/// Whether it is all that the service offers for the area, by which a ship verifies its content (PS 8.1.3).
/// </param>
/// <param name="Conversation">
/// The session or subscription within which nothing should come twice; null where a repeat is in order.
/// </param>
internal sealed record ServiceReply(IReadOnlyList<Payload> Items, bool Complete, string? Conversation = null);

/// <summary>A dataset, or a ZIP file of them, with its signature if it has one.</summary>
/// <param name="Envelope">The signature of the envelope in which it was pushed.</param>
internal sealed record Payload(byte[] Data, PayloadSignature? Seal, PayloadSignature? Envelope = null)
{
    /// <summary>False where the form in which it came has no place for a signature that the suite knows of.</summary>
    public bool CanCarrySignature { get; init; } = true;
}
