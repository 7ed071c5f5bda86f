namespace S124.Broadcasts;

/// <summary>A warning as it was broadcast, and where it was read.</summary>
/// <param name="Text">Its words below the line that gives its series and number.</param>
internal sealed record BroadcastMessage(MessageNumber Id, DateTimeOffset Issued, string Text, SourcePlace Source);

/// <summary>Which message it is.</summary>
/// <param name="Series">In capitals, such as <c>NAVAREA I</c>.</param>
/// <param name="Year">With its century.</param>
internal readonly record struct MessageNumber(string Series, int Year, int Number)
{
    public override string ToString() => $"{Series} {Number}/{Year % 100:00}";
}

/// <summary>A file, and a line of it. Line 0 is the whole file.</summary>
internal readonly record struct SourcePlace(string Path, int Line)
{
    public override string ToString() => Line > 0 ? $"{Path}:{Line}" : Path;
}

/// <summary>Why a message or a whole file gave no dataset.</summary>
internal sealed record BroadcastRefusal(SourcePlace Source, string Reason);

/// <summary>What one file holds.</summary>
internal sealed record BroadcastFile(List<BroadcastMessage> Messages, List<BroadcastRefusal> Refusals)
{
    public static BroadcastFile Refused(SourcePlace source, string reason) => new([], [new(source, reason)]);
}

/// <summary>What a dataset needs and a broadcast may not say.</summary>
/// <param name="Agency">The producer code of every series, in place of the one that its name suggests.</param>
/// <param name="Issued">The time of issue of each plain text message that states none.</param>
internal sealed record BroadcastOptions(string? Agency = null, DateTimeOffset? Issued = null);
