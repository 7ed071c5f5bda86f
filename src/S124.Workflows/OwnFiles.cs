using System.Text;
using System.Text.RegularExpressions;
using S124.Results;
using S124.Workflows.Resuming;

namespace S124.Workflows;

/// <summary>
/// Tells the files that <c>s124</c> wrote from a user's own files of the same names. It goes by how each file begins,
/// which is the same in every release, so a folder needs no marker and may be copied in part.
/// </summary>
internal static partial class OwnFiles
{
    private const string JournalStart = "{\"s124Journal\":";
    private const string PageFooter = "<footer><p>S124Conformance ";
    private const int HeadLength = 1024;

    /// <summary>The names of the files that a run writes.</summary>
    public static IReadOnlyList<string> OfARun { get; } =
    [OutputFolder.ResultsFile, OutputFolder.PageFile, "junit.xml", OutputFolder.SummaryFile];

    /// <summary>Whether the file exists, has a name that <c>s124</c> uses, and was written by it.</summary>
    public static bool IsOurs(string path) => File.Exists(path) && TestFor(path)?.Invoke(path) == true;

    /// <exception cref="UsageException">A file has a name that <c>s124</c> uses, and another author.</exception>
    public static void RequireReplaceable(params IEnumerable<string> paths)
    {
        if (paths.FirstOrDefault(IsForeign) is { } foreign)
        {
            throw NotOurs(foreign);
        }
    }

    /// <summary>For a journal that is open, and so cannot be read by its path.</summary>
    public static void RequireOwnJournal(string path, byte[] bytes)
    {
        if (!BeginsAJournal(Encoding.UTF8.GetString(bytes, 0, Math.Min(bytes.Length, HeadLength))))
        {
            throw NotOurs(path);
        }
    }

    public static UsageException NotOurs(string path) =>
        new($"{path} was not written by s124, so it is not replaced. Move it, or give another --out.");

    /// <summary>An empty file holds nothing to lose.</summary>
    private static bool IsForeign(string path) =>
        TestFor(path) is { } isOurs && File.Exists(path) && Head(path).Length > 0 && !isOurs(path);

    private static Func<string, bool>? TestFor(string path) =>
        Path.GetFileName(path) switch
        {
            OutputFolder.ResultsFile => IsResults,
            OutputFolder.PageFile or "declaration.html" => IsPage,
            "declaration.pdf" => pdf => IsOurs(Path.ChangeExtension(pdf, ".html")),
            "junit.xml" => file => JUnitStart().IsMatch(Head(file)),
            OutputFolder.SummaryFile => file => SummaryStart().IsMatch(Head(file)),
            Journal.FileName or Journal.EarlierFileName => file => BeginsAJournal(Head(file)),
            _ => null,
        };

    /// <summary>A cut may have come in the middle of the first line.</summary>
    private static bool BeginsAJournal(string head) =>
        head.StartsWith(JournalStart, StringComparison.Ordinal)
        || JournalStart.StartsWith(head, StringComparison.Ordinal);

    private static bool IsPage(string path) =>
        PageStart().IsMatch(Head(path))
        && File.ReadLines(path).Any(line => line.StartsWith(PageFooter, StringComparison.Ordinal));

    /// <summary>A tool such as <c>jq</c> may have put the fields in another order, so such a file is read whole.</summary>
    private static bool IsResults(string path)
    {
        try
        {
            return ResultsStart().IsMatch(Head(path)) || ResultsJson.Read(path) is not null;
        }
        catch (InvalidDataException)
        {
            return false;
        }
    }

    private static string Head(string path)
    {
        using var reader = new StreamReader(path);
        var head = new char[HeadLength];
        return new string(head, 0, reader.ReadBlock(head));
    }

    [GeneratedRegex("""^\{\s*"format":\s*\d+,\s*"suite":\s*\{\s*"version":""")]
    private static partial Regex ResultsStart();

    [GeneratedRegex("^(## S-124 conformance of |# Impact of a proposal for S-124: )")]
    private static partial Regex SummaryStart();

    [GeneratedRegex("""^<\?xml[^>]*>\s*<testsuites name="S-124 conformance of """)]
    private static partial Regex JUnitStart();

    [GeneratedRegex(
        """^<!DOCTYPE html>.*content="default-src 'none'; style-src .*base-uri 'none'; form-action 'none'">""",
        RegexOptions.Singleline
    )]
    private static partial Regex PageStart();
}
