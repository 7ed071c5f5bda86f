using System.Globalization;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Model;
using S124.Xml;

namespace S124.Checks.ExchangeSets;

/// <summary>That a catalogue entry says what its dataset says.</summary>
internal sealed class AgreementChecks : IInspector<CheckedSet>
{
    /// <summary>About a metre: a bound may be rounded, and an arc traced in another way.</summary>
    private const double Rounding = 1e-5;

    /// <summary>ISO 19115 asks for only two decimals in a bounding box.</summary>
    private const double BoxPrecision = 0.01;

    private static readonly Check Outside = new(
        "S124_Dev0100",
        Severity.Error,
        "PS 8.9",
        "The boundingBox of an entry must cover all the geometry of its dataset.",
        "S124_Dev119"
    )
    {
        Name = "outside-catalogue-box",
    };

    private static readonly Check Envelope = new(
        "100_0314",
        Severity.Error,
        "S-100 17-4.5",
        "The boundingBox of an entry must be its dataset's envelope, where that has one."
    )
    {
        Note = "They may differ by 0.01°.",
    };

    private static readonly Check Extent = new(
        "100_0315",
        Severity.Error,
        "PS 12.2.2",
        "A dataset with a cancellationDate, and no other, must have a temporalExtent, "
            + "from its publicationTime to that date."
    );

    private static readonly Check IssueDate = new(
        "100_0317",
        Severity.Error,
        "S-100 17-4.5",
        "The issueDate of an entry must be that of its dataset."
    )
    {
        Note =
            "The PS does not say which date that is: the datasetReferenceDate and the day of the "
            + "publicationTime are both accepted, at any time of day.",
    };

    private static readonly Check Values = new(
        "100_0324",
        Severity.Error,
        "S-100 17-4.5",
        "The product version and producerCode of an entry must be those of its dataset."
    )
    {
        Note = "The version 1.0.0 is accepted for any dataset, since PS 12.2.2.4 asks for it.",
    };

    private static readonly Check Mrn = new(
        "entry-dataset-id",
        Severity.Error,
        "PS 12.2.2",
        "A datasetID must be the interoperabilityIdentifier of its warning."
    );

    private static readonly Check Description = new(
        "entry-description",
        Severity.Error,
        "PS 12.2.2",
        "A description must give the generalArea and locality of its warning."
    )
    {
        Note = "It has to hold one name of each, in any language, order and letter case.",
    };

    public static string Describe(Bounds box) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"latitude {box.South:0.#######} to {box.North:0.#######}, longitude {box.West:0.#######} to {box.East:0.#######}"
        );

    public void Inspect(CheckedSet subject, Findings findings)
    {
        foreach (var entry in subject.Warnings)
        {
            if (entry is { Dataset: { } dataset, Entry.Withdraws: false })
            {
                InspectPlace(entry, dataset, findings);
                InspectTemporalExtent(entry, dataset, findings);
                InspectIssueDate(entry, dataset, findings);
                InspectEditionAndProducer(entry, findings);
                InspectDatasetId(entry, dataset, findings);
                InspectDescription(entry, dataset, findings);
            }
        }
    }

    private static void InspectPlace(OpenedEntry entry, Dataset dataset, Findings findings)
    {
        if (entry.Entry.BoundingBox is not { } box || box.South > box.North || box.West > box.East)
        {
            return;
        }

        var widened = new Bounds(box.South - Rounding, box.West - Rounding, box.North + Rounding, box.East + Rounding);
        if (Bounds.Of(dataset.Shapes) is { } extent && !widened.Covers(extent))
        {
            entry.Report(
                findings,
                Outside,
                "boundingBox",
                $"{entry.Name} has geometry outside the boundingBox of its entry.",
                Describe(box),
                $"at least {Describe(extent)}"
            );
        }
        else if (EnvelopeOf(entry.Root!) is { } own && Differ(own, box))
        {
            entry.Report(
                findings,
                Envelope,
                "boundingBox",
                $"The boundingBox for {entry.Name} is not the dataset's envelope.",
                Describe(box),
                Describe(own)
            );
        }
    }

    private static bool Differ(Bounds one, Bounds other)
    {
        double[] gaps =
        [
            one.South - other.South,
            one.West - other.West,
            one.North - other.North,
            one.East - other.East,
        ];
        return gaps.Any(gap => Math.Abs(gap) > BoxPrecision + Rounding);
    }

    private static void InspectTemporalExtent(OpenedEntry entry, Dataset dataset, Findings findings)
    {
        var stated = entry.Entry;
        var found = (stated.Begins ?? stated.Ends) is null ? null : $"{stated.Begins:u} to {stated.Ends:u}".Trim();
        if (dataset.Preamble.CancellationDate is not { } expires)
        {
            if (found is not null)
            {
                var surplus = $"The entry has a temporalExtent, but {entry.Name} has no cancellationDate.";
                entry.Report(findings, Extent, "temporalExtent", surplus, found, "no temporalExtent");
            }

            return;
        }

        // A dataset that ends at once cannot state a beginning before its end (100_0316).
        var published = dataset.Preamble.PublicationTime;
        var beginsRight = IsSameSecond(stated.Begins, published) || (stated.Begins is null && expires <= published);
        if (!beginsRight || !IsSameSecond(stated.Ends, expires))
        {
            var message = found is null
                ? $"{entry.Name} has a cancellationDate, but its entry has no temporalExtent (PS 9.3)."
                : $"The temporalExtent differs from the publicationTime and cancellationDate of {entry.Name} (PS 9.3).";
            entry.Report(findings, Extent, "temporalExtent", message, found, $"{published:u} to {expires:u}");
        }
    }

    /// <summary>A producer may leave out the fractions of a second in one place.</summary>
    private static bool IsSameSecond(DateTimeOffset? stated, DateTimeOffset actual) =>
        (stated - actual)?.Duration() < TimeSpan.FromSeconds(1);

    private static void InspectIssueDate(OpenedEntry entry, Dataset dataset, Findings findings)
    {
        if (entry.Entry.Issued is not { } issued)
        {
            return;
        }

        var written = entry.Field("issueDate")!;
        string[] days =
        [
            $"{dataset.Identification.ReferenceDate:yyyy-MM-dd}",
            $"{dataset.Preamble.PublicationTime.UtcDateTime:yyyy-MM-dd}",
        ];
        if (!days.Any(day => day == $"{issued:yyyy-MM-dd}" || written.StartsWith(day, StringComparison.Ordinal)))
        {
            var wanted = string.Join(" or ", days.Distinct());
            entry.Report(
                findings,
                IssueDate,
                "issueDate",
                $"The issueDate is not that of {entry.Name}.",
                written,
                wanted
            );
        }
    }

    private static void InspectEditionAndProducer(OpenedEntry entry, Findings findings)
    {
        static string Revision(string version) => string.Join('.', $"{version}.0".Split('.').Take(2));

        if (
            entry.Entry.ProductVersion is { } version and not "1.0.0"
            && OpenedEntry.HeaderOf(entry.Root, "productEdition") is { } edition
            && Revision(version) != Revision(edition)
        )
        {
            entry.Report(
                findings,
                Values,
                "productSpecification",
                $"The entry gives another edition of S-124 than {entry.Name} does.",
                version,
                edition
            );
        }

        if (
            entry.Field("producerCode") is { Length: 4 } code
            && entry.Name is ['1', '2', '4', _, _, _, _, ..]
            && !SetPath.Same(entry.Name[3..7], code)
        )
        {
            entry.Report(
                findings,
                Values,
                "producerCode",
                $"The producerCode is not the one in the name {entry.Name}.",
                code,
                entry.Name[3..7]
            );
        }
    }

    private static void InspectDatasetId(OpenedEntry entry, Dataset dataset, Findings findings)
    {
        if (entry.Entry.DatasetId is { } id && !id.Equals(dataset.Id.Mrn, StringComparison.OrdinalIgnoreCase))
        {
            entry.Report(
                findings,
                Mrn,
                "datasetID",
                $"The datasetID is not the MRN of {dataset.Id} in {entry.Name}.",
                id,
                dataset.Id.Mrn ?? "no datasetID, as the warning has no MRN"
            );
        }
    }

    private static void InspectDescription(OpenedEntry entry, Dataset dataset, Findings findings)
    {
        var places = dataset
            .Preamble.GeneralAreas.Concat(dataset.Preamble.Localities)
            .Where(place => place.Names.Count > 0)
            .ToList();
        if (
            entry.Field("description") is { } description
            && !places.TrueForAll(place =>
                place.Names.Any(name => description.Contains(name.Text.Trim(), StringComparison.OrdinalIgnoreCase))
            )
        )
        {
            entry.Report(
                findings,
                Description,
                "description",
                $"The description does not name the waters of {entry.Name}.",
                description,
                string.Join(", ", places.Select(place => place.Names[0].Text))
            );
        }
    }

    private static Bounds? EnvelopeOf(Element root)
    {
        double[] Corner(string name) =>
            [
                .. (root.Child("boundedBy")?.Child("Envelope")?.Child(name)?.Value ?? "")
                    .Split(Element.Whitespace, StringSplitOptions.RemoveEmptyEntries)
                    .Select(word =>
                        double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var degrees)
                            ? degrees
                            : double.NaN
                    ),
            ];
        return (Corner("lowerCorner"), Corner("upperCorner")) is ([var south, var west], [var north, var east])
            ? new Bounds(south, west, north, east)
            : null;
    }
}
