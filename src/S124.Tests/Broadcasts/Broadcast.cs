using System.Text;
using S124.Broadcasts;
using S124.Checks;

namespace S124.Tests.Broadcasts;

/// <summary>Converts broadcast text as a file of that content is converted.</summary>
internal static class Broadcast
{
    public static DateTimeOffset Issued { get; } = new(2026, 12, 28, 9, 30, 0, TimeSpan.Zero);

    public static BroadcastArchive Archive(string content, BroadcastOptions? options = null) =>
        BroadcastArchive.Read([InputFile.InMemory("in.txt", Encoding.UTF8.GetBytes(content), named: true)], options);

    /// <summary>The text as message 90/26 of a series.</summary>
    public static ConvertedMessage Of(string text, string series = "NAVAREA I") =>
        Archive($"280930 UTC DEC 26\n{series} 90/26\n{text}").Messages.Single();

    public static string Causes(this ConvertedMessage message) =>
        string.Join(' ', message.Remarks.Select(remark => remark.Cause));

    public static IEnumerable<string> Findings(this ConvertedMessage message) =>
        DatasetValidator.Validate(message.FileName, message.Bytes).Select(finding => finding.CheckId);
}
