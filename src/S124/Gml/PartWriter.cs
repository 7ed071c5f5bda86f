using S124.Model;

namespace S124.Gml;

/// <summary>Writes one part, then its areas and labels as features of their own, linked both ways.</summary>
internal sealed class PartWriter(GmlOutput output, ShapeWriter shapes, string id)
{
    public void Write(NavwarnPart part, string preambleId)
    {
        using (output.Open("NavwarnPart", id))
        {
            Attributes(part);
            output.Link("NavwarnPart", "header", preambleId);
            Links("affects", "area", part.AreasAffected.Count);
            Links("thePositionProvider", "text", part.TextPlacements.Count);
            shapes.Geometry(part.Geometry);
        }

        foreach (var (index, area) in part.AreasAffected.Index())
        {
            using var element = output.Open("NavwarnAreaAffected", $"{id}.area{index + 1}");
            output.Link("NavwarnAreaAffected", "impacts", id);
            shapes.Geometry(area.Geometry);
        }

        foreach (var (index, label) in part.TextPlacements.Index())
        {
            using var element = output.Open("TextPlacement", $"{id}.text{index + 1}");
            output.Value("scaleMinimum", label.ScaleMinimum);
            output.Value("text", label.Text);
            output.Value("textOffsetBearing", label.TextOffsetBearing);
            output.Value("textOffsetDistance", label.TextOffsetDistance);
            output.Value("textRotation", label.TextRotation);
            output.Link("TextPlacement", "theCartographicText", id);
            shapes.Geometry([label.Geometry]);
        }
    }

    private void Links(string role, string kind, int count)
    {
        for (var number = 1; number <= count; number++)
        {
            output.Link("NavwarnPart", role, $"{id}.{kind}{number}");
        }
    }

    private void Attributes(NavwarnPart part)
    {
        output.Listed("restriction", (int?)part.Restriction);

        // IHO's test data has the dates after the text.
        DateRanges(output.IsS164 ? [] : part.FixedDateRanges);
        using (output.Open("warningInformation"))
        {
            output.Texts("information", part.Information);
            foreach (var detail in part.NavwarnTypeDetails)
            {
                output.Value("navwarnTypeDetails", detail);
            }
        }

        foreach (var name in part.FeatureNames)
        {
            using var element = output.Open("featureName");
            output.Value("language", name.Language);
            output.Value("name", name.Name);
            output.Listed("nameUsage", (int?)name.NameUsage);
        }

        foreach (var reference in part.FeatureReferences)
        {
            using var element = output.Open("featureReference");
            Values("atoNNumber", reference.AtoNNumbers);
            Values("interoperabilityIdentifier", reference.InteroperabilityIdentifiers);
        }

        DateRanges(output.IsS164 ? part.FixedDateRanges : []);
    }

    private void Values(string name, ValueList<string> values)
    {
        foreach (var value in values)
        {
            output.Value(name, value);
        }
    }

    /// <summary>
    /// The schema's order is alphabetical, so the end comes first. IHO's test data starts with the start.
    /// </summary>
    private void DateRanges(ValueList<FixedDateRange> ranges)
    {
        foreach (var range in ranges)
        {
            using var element = output.Open("fixedDateRange");
            if (output.IsS164)
            {
                output.Value("dateStart", range.DateStart);
                output.Value("dateEnd", range.DateEnd);
                output.Value("timeOfDayStart", range.TimeOfDayStart);
                output.Value("timeOfDayEnd", range.TimeOfDayEnd);
            }
            else
            {
                output.Value("dateEnd", range.DateEnd);
                output.Value("dateStart", range.DateStart);
                output.Value("timeOfDayEnd", range.TimeOfDayEnd);
                output.Value("timeOfDayStart", range.TimeOfDayStart);
            }
        }
    }
}
