using S124.Geometry;
using S124.Model;
using S124.Signatures;
using S124.Xml;

namespace S124.ExchangeSets;

/// <summary>Which of the three kinds of discovery metadata an entry is (PS 12.2.2 to 12.2.4).</summary>
internal enum EntryKind
{
    Dataset,
    SupportFile,
    Catalogue,
}

/// <summary>What an exchange catalogue says about one file. A value that is absent or unreadable is null.</summary>
/// <param name="FileName">As written, such as <c>file:/S-124/DATASET_FILES/124XX00A1.GML</c>.</param>
internal sealed record CatalogueEntry(EntryKind Kind, string FileName)
{
    /// <summary>The <c>purpose</c>, or a support file's <c>revisionStatus</c>.</summary>
    public string? Purpose { get; init; }

    public string? DatasetId { get; init; }

    public string? Algorithm { get; init; } = Signature.Algorithm;

    public ValueList<Signature> Signatures { get; init; }

    public bool IsCompressed { get; init; }

    public bool IsEncrypted { get; init; }

    public int? EditionNumber { get; init; }

    /// <summary>The <c>issueDate</c> and <c>issueTime</c>; the start of the day where there is no time.</summary>
    public DateTimeOffset? Issued { get; init; }

    public Bounds? BoundingBox { get; init; }

    public DateTimeOffset? Begins { get; init; }

    public DateTimeOffset? Ends { get; init; }

    public string? Product { get; init; }

    public string? ProductVersion { get; init; }

    public string? ProducingAgency { get; init; }

    public string? ProducerCode { get; init; }

    /// <summary>For a support file, the URI of the file that it supports.</summary>
    public string? SupportedResource { get; init; }

    /// <summary>The element that it was read from, if it was read.</summary>
    public Element? Source { get; init; }

    /// <summary>The file's path from <c>S100_ROOT</c>; null if it leads outside.</summary>
    public string? Path => SetPath.Resolve(FileName);

    /// <summary>The file's name, which is unique the world over (PS 9.7).</summary>
    public string Name => SetPath.Name(Path ?? FileName);

    /// <summary>
    /// Whether its product or its folder is S-124. A dataset may be one without either, as in the IHO's
    /// <c>S124NewNAVWARN</c>.
    /// </summary>
    public bool ClaimsS124 =>
        Product == "S-124" || Path?.StartsWith("S-124/", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Whether it takes back an earlier file, and so needs none of its own (PS 9.3, 10.4).</summary>
    public bool Withdraws => Purpose == (Kind == EntryKind.SupportFile ? Purposes.Deletion : Purposes.Cancellation);

    /// <summary>The last instant that its time of issue can mean: a date alone stands for the whole day.</summary>
    public DateTimeOffset? IssuedBy =>
        Source is not null && Source.Child("issueTime") is null ? Issued + TimeSpan.FromSeconds(86399) : Issued;
}

/// <summary>The values of <c>purpose</c> and <c>revisionStatus</c> that S-124 uses (PS 12.2.2, 12.2.3.2).</summary>
internal static class Purposes
{
    public const string NewDataset = "newDataset";
    public const string Cancellation = "cancellation";
    public const string New = "new";
    public const string Replacement = "replacement";
    public const string Deletion = "deletion";
}
