using S124.Geometry;

namespace S124.Checks;

/// <summary>One breach of a check.</summary>
/// <param name="Line">From 1; null when the finding is about the whole file.</param>
/// <param name="Message">What is wrong here, as a sentence. It may quote the file, so it is escaped wherever it is shown.</param>
/// <param name="Position">Where on the earth, for a fault of geometry.</param>
internal sealed record Finding(Check Check, Severity Severity, string Path, int? Line, string Message, string Found, string Wanted, Position? Position = null)
{
    public override string ToString() => $"{Path}{(Line is null ? "" : $":{Line}")}: {Severity.Name} {Check.Id}: {Message} Found: {Found}. Wanted: {Wanted}.";
}
