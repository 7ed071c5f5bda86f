using System.Text.Json.Nodes;

namespace S124.Adapters;

/// <summary>The <c>reader</c> role: a library that parses datasets.</summary>
public interface IReader : IImplementation
{
    /// <summary>Says what one file holds. Nothing is kept between calls.</summary>
    ReadReply Read(ReadRequest request);
}

/// <summary>One dataset to read.</summary>
public sealed record ReadRequest(FileContent File);

/// <summary>What the file says, or why it was refused.</summary>
/// <param name="Dataset">The content as canonical JSON, which docs/reader.md describes.</param>
/// <param name="Rejected">The reason, where there is no dataset.</param>
public sealed record ReadReply(JsonObject? Dataset = null, string? Rejected = null);
