using System.Globalization;
using S124.Catalogue;
using S124.Checks.Structure;
using S124.Xml;

namespace S124.Checks.Content;

/// <summary>How a warning and its parts are classified (PS 4.5).</summary>
internal sealed class ClassificationChecks : IInspector<DatasetFile>
{
    private static readonly Check OwnGeneral = new(
        "S124_Dev0133",
        Severity.Warning,
        "PS 4.5",
        "A listed navwarnTypeGeneral should be preferred to the producer's own."
    )
    {
        Name = "own-general-type",
    };

    private static readonly Check OwnDetail = new(
        "S124_Dev0134",
        Severity.Warning,
        "PS 4.5",
        "A listed navwarnTypeDetails should be preferred to the producer's own."
    )
    {
        Name = "own-detail-type",
    };

    private static readonly Check Empty = new(
        "warning-information-empty",
        Severity.Error,
        "PS 4.5",
        "A warningInformation must have an information or a navwarnTypeDetails."
    );

    private static readonly Check Unpaired = new(
        "S124_Dev0130",
        Severity.Warning,
        "PS Appendix H",
        "A navwarnTypeDetails should be one that the soft list pairs with the navwarnTypeGeneral."
    )
    {
        Name = "soft-list",
    };

    public void Inspect(DatasetFile file, Findings findings)
    {
        foreach (var (member, _) in file.Objects)
        {
            if (member.Child("navwarnTypeGeneral") is { } general && ValueChecks.IsOther(general))
            {
                findings.Add(
                    OwnGeneral,
                    general.Line,
                    "navwarnTypeGeneral is the producer's own value.",
                    Quote.Of(general.Value),
                    "a listed value, where one fits"
                );
            }

            if (member.Child("warningInformation") is not { } information)
            {
                continue;
            }

            if (information.Children.Length == 0)
            {
                findings.Add(
                    Empty,
                    information.Line,
                    "The part does not say what it warns of.",
                    "an empty warningInformation",
                    "information or navwarnTypeDetails"
                );
            }

            foreach (var detail in information.Children)
            {
                if (detail.Name == "navwarnTypeDetails")
                {
                    InspectDetail(detail, file.Model?.Preamble.NavwarnTypeGeneral.Code, findings);
                }
            }
        }
    }

    private static void InspectDetail(Element detail, int? general, Findings findings)
    {
        if (ValueChecks.IsOther(detail))
        {
            findings.Add(
                OwnDetail,
                detail.Line,
                "navwarnTypeDetails is the producer's own value.",
                Quote.Of(detail.Value),
                "a listed value, where one fits"
            );
            return;
        }

        if (general is null || CodeList.NavwarnTypeDetails.Find(detail.Value)?.Code is not { } code)
        {
            return;
        }

        var paired = SoftList.GeneralTypeOf(code);
        if (paired != general)
        {
            findings.Add(
                Unpaired,
                detail.Line,
                $"The soft list puts {Quote.Of(detail.Value)} under another general type.",
                DescribeGeneralType(general.Value),
                DescribeGeneralType(paired)
            );
        }
    }

    private static string DescribeGeneralType(int code)
    {
        var label = CodeList.NavwarnTypeGeneral.Definition.ValueOf(code)?.Label;
        return string.Create(CultureInfo.InvariantCulture, $"{code} ({label})");
    }
}
