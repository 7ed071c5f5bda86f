using S124.Gml;
using S124.Model;
using S124.Xml;

namespace S124.Checks;

/// <summary>Which warning a dataset is and what it says of others, each with its place in the file.</summary>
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

        // The reader leaves out what it cannot read, and then the lines are no longer known.
        var elements = objects.FindAll(member => member.Element.Name == "References");
        for (var index = 0; index < dataset.References.Count; index++)
        {
            var (references, element) = (
                dataset.References[index],
                elements.Count == dataset.References.Count ? elements[index].Element : Preamble
            );
            References.Add((references, element.Line));
            var entries = Array.FindAll(element.Children, child => child.Name == "messageSeriesIdentifier");
            for (var entry = 0; entry < references.Warnings.Count; entry++)
            {
                var written = references.Warnings[entry];
                var line = entries.Length == references.Warnings.Count ? entries[entry].Line : element.Line;
                Mentions.Add(new Mention(written, NumberInMrn(written) ?? written.Number, references.Category, line));
            }
        }
    }

    public Dataset Dataset { get; }

    public WarningId Id => Dataset.Id;

    public Element Preamble { get; }

    public List<(References Value, int Line)> References { get; } = [];

    public List<Mention> Mentions { get; } = [];

    public bool IsBulletin =>
        Id.Type > WarningType.NavareaWarning
        || References.Exists(references => references.Value.Category == ReferenceCategory.InForce);

    /// <summary>DCEG 3.19 writes years with two digits as well as with four.</summary>
    public static int FullYear(int year) => year is >= 0 and < 100 ? 2000 + year : year;

    /// <summary>The line of one of the preamble's attributes.</summary>
    public int LineOf(string attribute) => (Preamble.Child(attribute) ?? Preamble).Line;

    public bool IsOfThisSeries(WarningId other) =>
        other.Scope == Id.Scope && Same(other.Series, Id.Series) && Same(other.Agency, Id.Agency);

    /// <summary>Below zero for an earlier number than the dataset's own, and zero for the same.</summary>
    public int CompareToOwn(Mention mention) =>
        FullYear(mention.Id.Year) != FullYear(Id.Year)
            ? FullYear(mention.Id.Year).CompareTo(FullYear(Id.Year))
            : mention.Number.CompareTo(Id.Number);

    private static bool Same(string left, string right) =>
        left.AsSpan().Trim().Equals(right.AsSpan().Trim(), StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The number that an MRN gives in place of its identifier's. An MRN has no fixed form, so the dataset's own shows where its producer puts the
    /// number.
    /// </summary>
    private int? NumberInMrn(WarningId other)
    {
        if (
            Id.Mrn is null
            || other.Mrn is null
            || !IsOfThisSeries(other)
            || NumbersIn(other.Mrn) is var theirs && theirs.Contains(other.Number)
        )
        {
            return null;
        }

        var own = NumbersIn(Id.Mrn);
        return own.Count == theirs.Count && own.IndexOf(Id.Number) is >= 0 and var place ? theirs[place] : null;
    }

    private static List<int> NumbersIn(ReadOnlySpan<char> mrn)
    {
        var numbers = new List<int>();
        foreach (var range in mrn.SplitAny(":.-_/"))
        {
            if (int.TryParse(mrn[range], System.Globalization.NumberStyles.None, null, out var number))
            {
                numbers.Add(number);
            }
        }

        return numbers;
    }
}

/// <summary>One identifier in a References.</summary>
/// <param name="Number">The number that is meant: where the MRN and the <c>warningNumber</c> disagree, the MRN's.</param>
internal readonly record struct Mention(WarningId Id, int Number, ReferenceCategory Category, int Line);
