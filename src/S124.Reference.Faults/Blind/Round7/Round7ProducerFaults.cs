using System.Globalization;
using S124.Adapters;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Gml;
using S124.Model;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Blind.Round7;

/// <summary>Mistakes in producing datasets and exchange sets.</summary>
internal static class Round7ProducerFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyProducer.InProducer(
            "identifier-takes-week-based-year",
            "8.7",
            "The year is formatted with YYYY for yyyy, so a warning of 1 January 2027 is numbered 1/26 a second time.",
            new ProducerRules { Amend = WithWeekBasedYear }
        ),
        FaultyProducer.InProducer(
            "sign-lost-with-zero-degrees",
            "8.8",
            "Positions are held as signed degrees and minutes, so 000-30W, whose degrees are zero, is issued as east.",
            new ProducerRules { Amend = dataset => dataset.WithPositions(WithoutSignOfZeroDegrees) }
        ),
        FaultyProducer.InProducer(
            "no-message-bulletin-lists-itself",
            "8.1.2",
            "Every bulletin gets a reference to itself, even one with noMessageOnHand, which may hold nothing else.",
            new ProducerRules { Amend = WithItselfInEmptyList }
        ),
        FaultyProducer.InProducer(
            "catalogue-box-of-circle-too-narrow",
            "8.9",
            "A circle's boundingBox takes a mile for a minute of longitude, so it cuts off the east and the west.",
            new ProducerRules { Sends = contents => contents.Select(WithSquareBoxesRoundCircles) }
        ),
        new(
            "fileless-cancellation-keeps-issue-date",
            Role.Producer,
            "9.3",
            "A fileless cancellation is the stored entry with another purpose, so it has the original's issueDate.",
            () => new ConfigurableProducer(new ProducerRules { Sends = new FirstIssues().Redate })
        ),
    ];

    private static Dataset WithWeekBasedYear(Dataset dataset)
    {
        var year = ISOWeek.GetYear(dataset.Preamble.PublicationTime.UtcDateTime);
        var mrn = dataset.Id.Mrn?.Replace($":{dataset.Id.Year}:", $":{year}:", StringComparison.Ordinal);
        var id = dataset.Id with { Year = year, Mrn = mrn };
        return dataset with { Preamble = dataset.Preamble with { MessageSeriesIdentifier = id } };
    }

    private static Position WithoutSignOfZeroDegrees(Position position) =>
        new(UnsignedBelowOne(position.Latitude), UnsignedBelowOne(position.Longitude));

    private static double UnsignedBelowOne(double degrees) => degrees is > -1 and < 0 ? -degrees : degrees;

    private static Dataset WithItselfInEmptyList(Dataset dataset)
    {
        if (dataset.References is not [{ NoMessageOnHand: true } list])
        {
            return dataset;
        }

        return dataset with
        {
            References = [list with { Warnings = [dataset.Id] }],
        };
    }

    private static Publication WithSquareBoxesRoundCircles(Publication publication)
    {
        var shapes = DatasetReader.Read(publication.Bytes ?? []).Dataset?.Shapes.ToList() ?? [];
        if (!shapes.Exists(shape => CircleOf(shape) is not null))
        {
            return publication;
        }

        var box = Bounds.Of(shapes.SelectMany(CornersIfCircle));
        return publication with { Entry = publication.Entry with { BoundingBox = box } };
    }

    private static ArcByCentre? CircleOf(Shape shape) =>
        shape is SurfaceShape { Exterior.Segments: [ArcByCentre circle] } ? circle : null;

    private static IEnumerable<Shape> CornersIfCircle(Shape shape)
    {
        if (CircleOf(shape) is not { } circle)
        {
            return [shape];
        }

        var (latitude, longitude) = circle.Centre;
        var degrees = circle.RadiusMetres / Wgs84.NauticalMile / 60;
        return
        [
            new PointShape(new Position(latitude - degrees, longitude - degrees)),
            new PointShape(new Position(latitude + degrees, longitude + degrees)),
        ];
    }

    /// <summary>When each file was issued.</summary>
    private sealed class FirstIssues
    {
        private readonly Dictionary<string, DateTimeOffset?> byName = [];

        public IEnumerable<Publication> Redate(IReadOnlyList<Publication> contents)
        {
            foreach (var entry in contents.Select(content => content.Entry).Where(entry => !entry.Withdraws))
            {
                byName[entry.Name] = entry.Issued;
            }

            return contents.Select(content => content with { Entry = AsFirstIssued(content.Entry) });
        }

        private CatalogueEntry AsFirstIssued(CatalogueEntry entry) =>
            entry with
            {
                Issued = byName.GetValueOrDefault(entry.Name, entry.Issued),
            };
    }
}
