using S124.Gml.Draft2019;
using S124.Model;

namespace S124.Gml;

/// <summary>
/// Writes a dataset as GML. It writes what the model holds and does not validate it; the same dataset always gives the
/// same bytes.
/// </summary>
public static class DatasetWriter
{
    private const string PreambleId = "preamble";

    /// <summary>The dataset in UTF-8. Coordinates are rounded to seven decimals (PS 8.2).</summary>
    /// <param name="dataset">What to write.</param>
    /// <param name="edition">
    /// <see cref="Edition.Final"/>, <see cref="Edition.S164"/> or <see cref="Edition.Draft"/>.
    /// </param>
    /// <exception cref="ArgumentException">The edition is another, or a value has no form in XML.</exception>
    public static byte[] Write(Dataset dataset, Edition edition = Edition.Final)
    {
        if (edition == Edition.Draft)
        {
            return Draft2019Writer.Write(dataset);
        }

        if (edition is not (Edition.Final or Edition.S164))
        {
            throw new ArgumentException($"Edition {edition.Name} is read, and not written.", nameof(edition));
        }

        using var output = new GmlOutput(edition);
        var shapes = new ShapeWriter(output);
        shapes.Envelope(dataset.Shapes);
        Header(output, dataset.Identification);
        using (output.Open("members"))
        {
            Preamble(output, dataset.Preamble, dataset.References.Count);
            foreach (var (index, references) in dataset.References.Index())
            {
                References(output, references, $"references{index + 1}");
            }

            foreach (var (index, part) in dataset.Parts.Index())
            {
                new PartWriter(output, shapes, $"part{index + 1}").Write(part, PreambleId);
            }

            shapes.Qualities();
        }

        return output.Finish();
    }

    internal static void Texts(this GmlOutput output, string name, ValueList<LocalText> texts)
    {
        foreach (var text in texts)
        {
            using var element = output.Open(name);
            output.Value("language", text.Language);
            output.Value("text", text.Text);
        }
    }

    internal static void Header(
        GmlOutput output,
        DatasetIdentification identification,
        string product = "S-124",
        string edition = "2.0.0"
    )
    {
        using var element = output.Open("S100:DatasetIdentificationInformation");
        output.Value("S100:encodingSpecification", "S-100 Part 10b");
        output.Value("S100:encodingSpecificationEdition", "1.0");
        output.Value("S100:productIdentifier", product);
        output.Value("S100:productEdition", edition);
        output.Value("S100:applicationProfile", "1");
        output.Value("S100:datasetFileIdentifier", identification.FileIdentifier);
        output.Value("S100:datasetTitle", identification.Title);
        output.Value("S100:datasetReferenceDate", identification.ReferenceDate);
        output.Value("S100:datasetLanguage", identification.Language);
        output.Value("S100:datasetAbstract", identification.Abstract);
        foreach (var topic in identification.TopicCategories)
        {
            output.Value("S100:datasetTopicCategory", topic);
        }

        output.Value("S100:datasetPurpose", "base");
        output.Value("S100:updateNumber", 0);
    }

    private static void Preamble(GmlOutput output, NavwarnPreamble preamble, int referenceCount)
    {
        using var element = output.Open("NavwarnPreamble", PreambleId);
        foreach (var publication in preamble.AffectedChartPublications)
        {
            Publication(output, publication);
        }

        Places(output, "generalArea", preamble.GeneralAreas);
        Places(output, "locality", preamble.Localities);
        Identifier(output, preamble.MessageSeriesIdentifier);
        output.Texts("navwarnTitle", preamble.Titles);
        output.Value("cancellationDate", preamble.CancellationDate);
        output.Value("intService", preamble.IntService);
        output.Value("navwarnTypeGeneral", preamble.NavwarnTypeGeneral);
        output.Value("publicationTime", preamble.PublicationTime);
        for (var number = 1; number <= referenceCount; number++)
        {
            output.Link("NavwarnPreamble", "theReferences", $"references{number}");
        }

        if (output.IsS164)
        {
            output.Open("geometry").Dispose();
        }
    }

    internal static void Publication(GmlOutput output, AffectedChartPublications publication)
    {
        using var element = output.Open("affectedChartPublications");
        if (publication.ChartAffected is { } chart)
        {
            using var inner = output.Open("chartAffected");
            output.Value("chartNumber", chart.ChartNumber);
            output.Value("chartPlanNumber", chart.ChartPlanNumber);
            output.Value("editionDate", chart.EditionDate);
            output.Value("lastNoticeDate", chart.LastNoticeDate);
        }

        output.Value("chartPublicationIdentifier", publication.ChartPublicationIdentifier);
        output.Value("internationalChartAffected", publication.InternationalChartAffected);
        output.Value("language", publication.Language);
        output.Value("publicationAffected", publication.PublicationAffected);
    }

    private static void Places(GmlOutput output, string name, ValueList<Place> places)
    {
        foreach (var place in places)
        {
            using var element = output.Open(name);
            output.Value("localityIdentifier", place.LocalityIdentifier);
            output.Texts("locationName", place.Names);
        }
    }

    /// <summary>IHO's test data has the names and the order of the pre-release schema here.</summary>
    private static void Identifier(GmlOutput output, WarningId id)
    {
        using var element = output.Open("messageSeriesIdentifier");
        output.Value("agencyResponsibleForProduction", id.Agency);
        if (output.IsS164)
        {
            output.Value("countryName", id.Nationality);
            output.Value("nameOfSeries", id.Series);
        }
        else
        {
            output.Value("interoperabilityIdentifier", id.Mrn);
            output.Value("nameOfSeries", id.Series);
            output.Value("nationality", id.Nationality);
        }

        output.Value("warningNumber", id.Number);
        output.Listed("warningType", (int)id.Type);
        output.Value("year", id.Year);
        if (output.IsS164)
        {
            output.Value("interoperabilityIdentifier", id.Mrn);
        }
    }

    private static void References(GmlOutput output, References references, string id)
    {
        using var element = output.Open("References", id);
        foreach (var warning in references.Warnings)
        {
            Identifier(output, warning);
        }

        output.Value("noMessageOnHand", references.NoMessageOnHand);
        output.Listed("referenceCategory", (int)references.Category);
        output.Link("References", "theWarning", PreambleId);
    }
}
