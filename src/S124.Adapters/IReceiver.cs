using System.Text.Json.Serialization;

namespace S124.Adapters;

/// <summary>The <c>receiver</c> role: an ECDIS, ECS or portal that knows which warnings are in force.</summary>
public interface IReceiver : IImplementation
{
    /// <summary>Forgets everything received so far.</summary>
    void Reset(ResetRequest request);

    /// <summary>Takes a delivery, and returns once its effect would show in <see cref="List"/>.</summary>
    ReceiveReply Receive(ReceiveRequest request);

    /// <summary>Says what is in force at the request's time.</summary>
    ListReply List(ListRequest request);
}

/// <summary>Starts a scenario.</summary>
/// <param name="Now">The simulated clock, which never runs backwards until the next reset.</param>
/// <param name="Trust">Root certificates in PEM form, for exchange sets and for SECOM.</param>
public sealed record ResetRequest(DateTimeOffset Now, IReadOnlyList<string>? Trust = null);

/// <summary>One delivery: bare datasets, or the files of an exchange set.</summary>
public sealed record ReceiveRequest(DateTimeOffset Now, IReadOnlyList<FileContent> Files);

/// <summary>A file, by its relative path with forward slashes.</summary>
public sealed record FileContent(string Path, [property: JsonPropertyName("base64")] byte[] Bytes);

/// <summary>The files of a delivery that were refused, if any.</summary>
public sealed record ReceiveReply(IReadOnlyList<Rejection>? Rejected = null);

/// <summary>A refused file.</summary>
public sealed record Rejection(string Path, string? Reason = null);

/// <summary>Asks what the receiver holds.</summary>
public sealed record ListRequest(DateTimeOffset Now);

/// <summary>What the receiver holds, and what a bulletin names that it lacks (PS 9.2.2).</summary>
/// <param name="SupportFiles">The support files that it holds, where <c>support-files</c> is declared.</param>
public sealed record ListReply(
    IReadOnlyList<ListedWarning> Warnings,
    IReadOnlyList<MessageId>? Missing = null,
    IReadOnlyList<SupportFile>? SupportFiles = null
);

/// <summary>A support file of an exchange set.</summary>
/// <param name="Name">Its name, without folders.</param>
/// <param name="Edition">Its <c>editionNumber</c> in the exchange catalogue.</param>
public sealed record SupportFile(string Name, int Edition);

/// <summary>One entry of the list.</summary>
/// <param name="Authenticated">False when it is shown, but marked as having failed authentication.</param>
public sealed record ListedWarning(MessageId Id, WarningStatus Status, bool? Authenticated = null);

/// <summary>Whether a listed warning still applies.</summary>
public enum WarningStatus
{
    /// <summary>The mariner must heed it.</summary>
    [JsonStringEnumMemberName("in-force")]
    InForce,

    /// <summary>It has ended, and is kept for review (PS 11.1.3).</summary>
    [JsonStringEnumMemberName("cancelled")]
    Cancelled,
}
