using S124.Model;
using S124.Xml;

namespace S124.Conformance.Account;

/// <summary>A file of a run that can be read as an S-124 dataset.</summary>
internal sealed class SentDataset(XmlTree file, Dataset dataset)
{
    public XmlTree File { get; } = file;

    public Dataset Dataset { get; } = dataset;

    /// <summary>The publication time and the cancellation date, as the file spells them.</summary>
    public IReadOnlyList<string> WrittenTimes { get; } = ValuesOf(file, "publicationTime", "cancellationDate");

    /// <summary>All free text: of parts, titles, places, names and labels.</summary>
    public IReadOnlyList<string> Texts { get; } = ValuesOf(file, "text", "name");

    public IEnumerable<DateTimeOffset> Times =>
        Dataset.Preamble.CancellationDate is { } end
            ? [Dataset.Preamble.PublicationTime, end]
            : [Dataset.Preamble.PublicationTime];

    public IEnumerable<TruncatedDate> Dates =>
        Dataset
            .Parts.SelectMany(part => part.FixedDateRanges)
            .SelectMany(range => new[] { range.DateStart, range.DateEnd })
            .OfType<TruncatedDate>();

    /// <summary>For each part that has text, its languages in order.</summary>
    public IEnumerable<List<string>> Languages =>
        Dataset
            .Parts.Where(part => part.Information.Count > 0)
            .Select(part => part.Information.Select(text => text.Language).ToList());

    private static List<string> ValuesOf(XmlTree file, string name, string otherName) =>
        [.. file.Elements.Where(each => each.Name == name || each.Name == otherName).Select(each => each.Value)];
}
