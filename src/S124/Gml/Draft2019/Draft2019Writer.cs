using S124.Model;

namespace S124.Gml.Draft2019;

/// <summary>
/// Writes a dataset in the draft schema of October 2018, in the order of the draft's 10.7.1. The draft has no place for
/// <c>intService</c>, spatial quality, chart plans or a label's offset, and holds a general type only as a hazard type.
/// </summary>
internal sealed class Draft2019Writer(GmlOutput output, Dataset dataset)
{
    private const string PreambleId = "preamble";

    private readonly ShapeWriter shapes = new(output);

    public static byte[] Write(Dataset dataset)
    {
        using var output = new GmlOutput(Edition.Draft);
        new Draft2019Writer(output, dataset).Write();
        return output.Finish();
    }

    private void Write()
    {
        shapes.Envelope(dataset.Shapes);
        Header(dataset.Identification);
        Preamble(dataset.Preamble);
        foreach (var (index, references) in dataset.References.Index())
        {
            References(references, $"references{index + 1}");
        }

        foreach (var (index, part) in dataset.Parts.Index())
        {
            Part(part, $"part{index + 1}", isFirst: index == 0);
            foreach (var (number, label) in part.TextPlacements.Index())
            {
                using var member = output.Open("member");
                using var element = output.Open("S124:TextPlacement", $"part{index + 1}.text{number + 1}");
                shapes.Geometry([label.Geometry]);
                output.Value("scaleMinimum", label.ScaleMinimum);
                output.Value("text", label.Text);
                Link("identifies", $"part{index + 1}");
            }
        }
    }

    private void Header(DatasetIdentification identification)
    {
        using (output.Open("DatasetIdentificationInformation"))
        {
            output.Value("S100:encodingSpecification", "S-100 Part 10b");
            output.Value("S100:encodingSpecificationEdition", "1.0");
            output.Value("S100:productIdentifier", "S-124");
            output.Value("S100:productEdition", "0.2.4");
            output.Value("S100:applicationProfile", "1");
            output.Value("S100:datasetFileIdentifier", identification.FileIdentifier);
            output.Value("S100:datasetTitle", identification.Title);
            output.Value("S100:datasetReferenceDate", identification.ReferenceDate);
            output.Value("S100:datasetLanguage", identification.Language == "eng" ? "en" : identification.Language);
            output.Value("S100:datasetAbstract", identification.Abstract);
            Values("S100:datasetTopicCategory", identification.TopicCategories);
        }

        // The draft's 10.2.1.
        using var structure = output.Open("DatasetStructureInformation");
        output.Value("S100:coordMultFactorX", 1);
        output.Value("S100:coordMultFactorY", 1);
    }

    private void Preamble(NavwarnPreamble preamble)
    {
        using var member = output.Open("imember");
        using var element = output.Open("S124:NWPreamble", PreambleId);
        Places("locality", preamble.Localities);
        Identifier(preamble.MessageSeriesIdentifier);
        foreach (var publication in preamble.AffectedChartPublications)
        {
            DatasetWriter.Publication(
                output,
                publication with
                {
                    ChartAffected = publication.ChartAffected is { } chart
                        ? chart with
                        {
                            ChartPlanNumber = null,
                        }
                        : null,
                }
            );
        }

        output.Texts("title", preamble.Titles);
        output.Value("cancellationDate", preamble.CancellationDate);
        output.Value("publicationDate", preamble.PublicationTime);
        Places("generalArea", preamble.GeneralAreas);
        Links("theReferences", "references", dataset.References.Count);
        Links("theWarningPart", "part", dataset.Parts.Count);
    }

    private void Places(string name, ValueList<Place> places)
    {
        foreach (var place in places)
        {
            using var element = output.Open(name);

            // The schema spells it so.
            output.Value("ocalityIdentifier", place.LocalityIdentifier);
            output.Texts("locationName", place.Names);
        }
    }

    private void Identifier(WarningId id)
    {
        using var element = output.Open("messageSeriesIdentifier");
        output.Value("country", id.Nationality);
        output.Value("nameOfSeries", id.Series);
        output.Value("warningIdentifier", id.Mrn);
        output.Value("warningNumber", id.Number);
        output.Value("warningType", Draft2019Values.Label(id.Type));
        output.Value("year", id.Year);
        output.Value("productionAgency", id.Agency);
    }

    /// <summary>
    /// The schema wants an identifier even where no message is on hand, so the bulletin then names itself.
    /// </summary>
    private void References(References references, string id)
    {
        using var member = output.Open("imember");
        using var element = output.Open("S124:References", id);
        foreach (
            var warning in references is { NoMessageOnHand: true, Warnings.Count: 0 }
                ? [dataset.Id]
                : references.Warnings
        )
        {
            Identifier(warning);
        }

        output.Value(
            "referenceCategory",
            Draft2019Values.Categories.First(known => known.Category == references.Category).Label
        );
        output.Value("noMessageOnHand", references.NoMessageOnHand);
        Link("theWarning", PreambleId);
    }

    private void Part(NavwarnPart part, string id, bool isFirst)
    {
        using var member = output.Open("member");
        using var element = output.Open("S124:NavigationalWarningFeaturePart", id);
        shapes.Geometry(part.Geometry);
        shapes.Geometry([.. part.AreasAffected.SelectMany(area => area.Geometry)], "areaAffected");
        foreach (var range in part.FixedDateRanges)
        {
            using var dates = output.Open("fixedDateRange");
            output.Value("timeOfDayStart", range.TimeOfDayStart);
            output.Value("timeOfDayEnd", range.TimeOfDayEnd);
            output.Value("dateStart", range.DateStart);
            output.Value("dateEnd", range.DateEnd);
        }

        foreach (var name in part.FeatureNames)
        {
            using var named = output.Open("featureName");
            output.Value("displayName", name.NameUsage == NameUsage.DefaultNameDisplay ? "true" : null);
            output.Value("language", name.Language);
            output.Value("name", name.Name);
        }

        foreach (var reference in part.FeatureReferences)
        {
            using var referring = output.Open("featureReference");
            Values("featureIdentifier", reference.InteroperabilityIdentifiers);
            Values("listOfLightNumber", reference.AtoNNumbers);
        }

        output.Value("restriction", part.Restriction is { } restriction ? Draft2019Values.Label(restriction) : null);
        var topic = isFirst ? dataset.Preamble.NavwarnTypeGeneral.Code : null;
        output.Value(
            "warningHazardType",
            Draft2019Values.Hazards.FirstOrDefault(hazard => topic is not null && hazard.Topic == topic)?.Label
        );
        Values("warningHazardType", part.NavwarnTypeDetails.Select(Draft2019Values.Label));
        Links("cartographicText", $"{id}.text", part.TextPlacements.Count);
        output.Texts("warningInformation", part.Information);
        Link("header", PreambleId);
    }

    private void Values(string name, IEnumerable<string> values)
    {
        foreach (var value in values)
        {
            output.Value(name, value);
        }
    }

    private void Links(string role, string stem, int count)
    {
        for (var number = 1; number <= count; number++)
        {
            Link(role, $"{stem}{number}");
        }
    }

    private void Link(string role, string id)
    {
        using var link = output.Open(role);
        output.Attribute("xlink:href", $"#{id}");
    }
}
