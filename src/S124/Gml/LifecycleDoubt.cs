using System.Globalization;
using S124.Model;
using S124.Xml;

namespace S124.Gml;

/// <summary>
/// A field that says when a warning ends, or which others it ends (PS 9.3), and that could not be read as written.
/// </summary>
/// <param name="Targets">The warnings that the field may be about, as far as they can be made out.</param>
internal sealed record LifecycleDoubt(int Line, string Message, IReadOnlyList<DoubtfulTarget> Targets)
{
    private const string Identifier = "messageSeriesIdentifier";

    /// <summary>Null where a deviation has no bearing on what is in force.</summary>
    public static LifecycleDoubt? Of(Deviation deviation, Element at)
    {
        var isUnread =
            deviation.Kind
            is DeviationKind.BadValue
                or DeviationKind.MissingValue
                or DeviationKind.LeftOut
                or DeviationKind.CodeAndLabelDisagree;
        if (!isUnread || deviation.Wanted == "noMessageOnHand" || at.Name == "noMessageOnHand")
        {
            return null;
        }

        var member = at;
        while (member.Parent is { Name: not ("members" or "member" or "imember") } parent)
        {
            member = parent;
        }

        if (member.Name.Contains("reference", StringComparison.OrdinalIgnoreCase))
        {
            var entries = at switch
            {
                { Name: Identifier } => [at],
                { Parent: { Name: Identifier } entry } => [entry],
                _ when at == member || at == member.Child("referenceCategory") => member.Children,
                _ => [at],
            };
            return new(at.Line, deviation.Message, [.. entries.Select(DoubtfulTarget.In).OfType<DoubtfulTarget>()]);
        }

        var isAboutItsEnd =
            at.Name.Contains("cancel", StringComparison.OrdinalIgnoreCase)
            || at.Name is "publicationTime" or "warningType";
        return isAboutItsEnd ? new(at.Line, deviation.Message, Targets: []) : null;
    }
}

/// <summary>What is legible of the name of a warning. A part that is null fits any warning.</summary>
internal sealed record DoubtfulTarget(string? Mrn, string? Series, int? Number, int? Year)
{
    /// <summary>Null where the element has neither a number nor an MRN.</summary>
    public static DoubtfulTarget? In(Element identifier)
    {
        var mrn = Text("interoperabilityIdentifier") ?? Text("warningIdentifier");
        var number = LeadingNumber(Text("warningNumber"));
        return mrn is null && number is null
            ? null
            : new DoubtfulTarget(mrn, Text("nameOfSeries"), number, LeadingNumber(Text("year")));

        string? Text(string name) => identifier.Child(name) is { Value: not "" and var value } ? value : null;
    }

    public bool MayBe(WarningId id)
    {
        var hasSameMrn = Mrn is not null && Mrn.Equals(id.Mrn, StringComparison.OrdinalIgnoreCase);
        var fitsSeries = Series?.Equals(id.Series.Trim(), StringComparison.OrdinalIgnoreCase) ?? true;
        var fitsYear = Year is null || Year % 100 == id.Year % 100;
        return hasSameMrn || (Number == id.Number && fitsSeries && fitsYear);
    }

    /// <summary>The first run of digits: 41 for both <c>41/26</c> and <c>No. 41</c>.</summary>
    private static int? LeadingNumber(string? text)
    {
        var digits = (text ?? "").SkipWhile(character => !char.IsAsciiDigit(character)).TakeWhile(char.IsAsciiDigit);
        return int.TryParse(string.Concat(digits), CultureInfo.InvariantCulture, out var number) ? number : null;
    }
}
