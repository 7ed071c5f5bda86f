using S124.Gml;
using S124.Model;
using S124.Xml;

namespace S124.Checks;

/// <summary>A dataset's identifier and the warnings that it names, each with its line in the file.</summary>
internal sealed class DatasetOutline
{
    public DatasetOutline(Dataset dataset, List<DatasetObject> objects)
    {
        Dataset = dataset;
        Preamble = objects.Find(member => ElementNames.Current(member.Element.Name) == "NavwarnPreamble")!.Element;
        if (dataset.References.Count == 0)
        {
            return;
        }

        // The reader leaves out a References that it cannot read. The elements then cannot be matched with the model,
        // and the preamble's line stands in.
        var elements = objects.FindAll(member => member.Element.Name == "References");
        var allWereRead = elements.Count == dataset.References.Count;
        for (var index = 0; index < dataset.References.Count; index++)
        {
            AddReferences(dataset.References[index], allWereRead ? elements[index].Element : Preamble);
        }
    }

    public Dataset Dataset { get; }

    public WarningId Id => Dataset.Id;

    public Element Preamble { get; }

    public List<(References Value, int Line)> References { get; } = [];

    public List<Mention> Mentions { get; } = [];

    /// <summary>
    /// Whether the <c>warningType</c> or a References says that this is a bulletin. It is wider than
    /// <see cref="Dataset.IsBulletin"/>, so that a bulletin which lacks its list is still checked as one.
    /// </summary>
    public bool IsBulletinByTypeOrList =>
        Id.Type > WarningType.NavareaWarning || (References.Count > 0 && Dataset.IsBulletin);

    /// <summary>The line of one of the preamble's attributes.</summary>
    public int LineOf(string attribute) => (Preamble.Child(attribute) ?? Preamble).Line;

    public bool IsOfThisSeries(WarningId other) =>
        other.Scope == Id.Scope && Same(other.Series, Id.Series) && Same(other.Agency, Id.Agency);

    /// <summary>Below zero for an earlier number than the dataset's own, and zero for the same.</summary>
    public int CompareToOwn(Mention mention) =>
        mention.Id.FullYear != Id.FullYear
            ? mention.Id.FullYear.CompareTo(Id.FullYear)
            : mention.Number.CompareTo(Id.Number);

    private static bool Same(string left, string right) =>
        left.AsSpan().Trim().Equals(right.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase);

    private void AddReferences(References references, Element element)
    {
        References.Add((references, element.Line));
        var entries = Array.FindAll(element.Children, child => child.Name == "messageSeriesIdentifier");
        var allWereRead = entries.Length == references.Warnings.Count;
        for (var index = 0; index < references.Warnings.Count; index++)
        {
            var written = references.Warnings[index];
            var line = allWereRead ? entries[index].Line : element.Line;
            var numberLine = allWereRead ? entries[index].Child("warningNumber")?.Line : null;
            var number = NumberInMrn(written) ?? written.Number;
            Mentions.Add(new Mention(written, number, references.Category, line, numberLine ?? line));
        }
    }

    /// <summary>
    /// The other number that a reference's MRN gives. An MRN has no fixed form, and may end in a database key. So a
    /// validator reads it only where the dataset's own MRN shows where the number stands.
    /// </summary>
    private int? NumberInMrn(WarningId other) =>
        IsOfThisSeries(other) && Mrn.ShowsPlaceOfNumber(sample: Id, other)
            ? Mrn.OtherNumberIn(other, sample: Id)
            : null;
}
