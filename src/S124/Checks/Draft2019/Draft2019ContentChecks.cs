using System.Text.RegularExpressions;
using S124.Model;
using S124.Xml;

namespace S124.Checks.Draft2019;

/// <summary>A draft dataset's file, the objects that make it up, and their names, texts and dates.</summary>
internal sealed partial class Draft2019ContentChecks : IInspector<Draft2019File>
{
    private static readonly int MostBytes = Figures.Standard.MostBytes;

    private static readonly Check Size = new(
        "draft-101",
        Severity.Error,
        "Draft 11.7",
        "A dataset must not exceed 50 KB."
    )
    {
        Note = "The finding starts above 51,200 bytes.",
    };
    private static readonly Check Encoding = new(
        "draft-113",
        Severity.Error,
        "Draft 10.4",
        "Text must be encoded in UTF-8."
    );
    private static readonly Check SameName = new(
        "draft-114",
        Severity.Warning,
        "Draft Appendix E",
        "No two names of a feature should be the same."
    );
    private static readonly Check NoEnglishName = new(
        "draft-115",
        Severity.Warning,
        "Draft Appendix E",
        "A feature that has names should have one in English."
    );
    private static readonly Check NoEnglishText = new(
        "draft-116",
        Severity.Warning,
        "Draft Appendix E",
        "A part should have its text in English too."
    );

    private static readonly Check Name = new(
        "draft-118",
        Severity.Error,
        "Draft 11.9",
        "A file's name must be 124, an agency code of four characters, up to eight of A-Z, 0-9 and _, and .GML."
    );

    private static readonly Check Order = new(
        "draft-123",
        Severity.Warning,
        "Draft 10.7.1",
        "Points, multi-points, curves, composite curves, surfaces, "
            + "information objects and features should come in that order."
    );

    private static readonly Check SameDates = new(
        "draft-125",
        Severity.Warning,
        "Draft Appendix E",
        "A date range should not start and end on the same date."
    );
    private static readonly Check NoEnd = new(
        "draft-126",
        Severity.Warning,
        "Draft Appendix E",
        "A date range with a dateStart should have a dateEnd."
    );
    private static readonly Check NoStart = new(
        "draft-127",
        Severity.Warning,
        "Draft Appendix E",
        "A date range should have a dateStart."
    );

    private static readonly Check MakeUp = new(
        "draft-make-up",
        Severity.Error,
        "Draft 10.1.2.1",
        "A dataset must have one preamble. A bulletin must have no feature, "
            + "and another dataset a part or a cancellation."
    )
    {
        Note = "Appendix E has no such check.",
    };

    public void Inspect(Draft2019File file, Findings findings)
    {
        if (file.Tree.Size > MostBytes)
        {
            findings.Add(Size, 0, "The dataset is too large.", $"{file.Tree.Size:N0} bytes", $"{MostBytes:N0} at most");
        }

        if (file.Tree.Encoding is { IsUtf8: false } encoding)
        {
            findings.Add(
                Encoding,
                1,
                "The file is not in UTF-8, or declares another encoding.",
                Quote.Of(encoding.Name == "UTF-8" ? encoding.Declared : encoding.Name),
                "UTF-8"
            );
        }

        if (!FileName().IsMatch(file.File.Name))
        {
            findings.Add(
                Name,
                0,
                "The file is not named as the draft prescribes.",
                Quote.Of(file.File.Name),
                "a name such as 124XX00A41.GML"
            );
        }

        InspectOrder(file.Root, findings);
        InspectMakeUp(file, findings);
        file.Objects.ForEach(feature => InspectAttributes(feature, findings));
    }

    private static void InspectOrder(Element root, Findings findings)
    {
        (int Rank, string Name) last = (0, "");
        foreach (var child in root.Children)
        {
            var rank = child.Name switch
            {
                "Point" => 1,
                "MultiPoint" => 2,
                "Curve" => 3,
                "CompositeCurve" => 4,
                "Surface" or "Polygon" => 5,
                "imember" => 6,
                "member" => 7,
                _ => last.Rank,
            };
            if (rank < last.Rank)
            {
                findings.Add(
                    Order,
                    child.Line,
                    $"{child.Name} comes too late.",
                    $"it after {last.Name}",
                    $"it before {last.Name}"
                );
            }
            else if (rank > last.Rank)
            {
                last = (rank, child.Name);
            }
        }
    }

    private static void InspectMakeUp(Draft2019File file, Findings findings)
    {
        if (file.Objects.Count(member => member.Name == "NWPreamble") is not 1 and var preambles)
        {
            findings.Add(
                MakeUp,
                file.Root.Line,
                "The dataset does not have exactly one NWPreamble.",
                $"{preambles}",
                "1"
            );
        }

        if (file.Reading.Dataset is not { } dataset)
        {
            return;
        }

        var hasBulletinType = dataset.Id.Type != dataset.Id.Scope.Warning;
        if (hasBulletinType && file.Objects.Find(member => member.Parent!.Name == "member") is { } feature)
        {
            findings.Add(
                MakeUp,
                feature.Line,
                "The bulletin has a feature.",
                Quote.Of(feature.Name),
                "only a preamble and References"
            );
        }
        else if (
            !hasBulletinType
            && dataset.Parts.Count == 0
            && !dataset.References.Any(references => references.Category == ReferenceCategory.WarningCancellation)
        )
        {
            findings.Add(
                MakeUp,
                file.Root.Line,
                "The dataset warns of nothing and cancels nothing.",
                "no part",
                "a NavigationalWarningFeaturePart, or a cancellation"
            );
        }
    }

    private static void InspectAttributes(Element feature, Findings findings)
    {
        var seen = new HashSet<string>();
        var names = feature.All("featureName").Select(named => named.Child("name")).OfType<Element>();
        foreach (var name in names.Where(name => !seen.Add(name.Value)))
        {
            findings.Add(
                SameName,
                name.Line,
                "The feature has the same name twice.",
                Quote.Of(name.Value),
                "names that differ"
            );
        }

        RequireEnglish(NoEnglishName, feature, "featureName", findings);
        RequireEnglish(NoEnglishText, feature, "warningInformation", findings);
        InspectDateRanges(feature, findings);
    }

    private static void InspectDateRanges(Element feature, Findings findings)
    {
        foreach (var range in feature.All("fixedDateRange"))
        {
            var start = Date(range, "dateStart");
            var end = Date(range, "dateEnd");
            if (start is null)
            {
                findings.Add(NoStart, range.Line, "The date range has no start.", "no dateStart", "a dateStart");
            }
            else if (end is null)
            {
                findings.Add(NoEnd, range.Line, "The date range has a start and no end.", "no dateEnd", "a dateEnd");
            }
            else if (start == end)
            {
                findings.Add(
                    SameDates,
                    range.Line,
                    "The date range starts and ends on the same date.",
                    Quote.Of(start),
                    "two dates"
                );
            }
        }
    }

    /// <summary>Text that names no language is English.</summary>
    private static void RequireEnglish(Check check, Element feature, string attribute, Findings findings)
    {
        if (
            feature.Child(attribute) is { } first
            && feature.All(attribute).All(text => text.Child("language") is { Value: not "eng" })
        )
        {
            findings.Add(
                check,
                first.Line,
                $"No {attribute} is in English.",
                Quote.Of(first.Child("language")!.Value),
                "also one in 'eng'"
            );
        }
    }

    private static string? Date(Element range, string name) =>
        range.Child(name)?.Children is [{ Value: not "" and var date }, ..] ? date.TrimEnd('Z') : null;

    [GeneratedRegex(@"^124[A-Z0-9]{4}[A-Z0-9_]{0,8}\.GML\z")]
    private static partial Regex FileName();
}
