using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.ExchangeSets;
using S124.Geometry;
using S124.Geometry.Geodesy;
using S124.Gml;
using S124.Model;
using S124.Reference;
using S124.Reference.Faults.Configurable;
using S124.Results;

namespace S124.Conformance.Tests.Producers;

/// <summary>Producers that are correct and unlike the reference. None of them may fail.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class ProducerLatitudeTests
{
    private static readonly string[] Sample =
    [
        "producer-geometry/circle",
        "producer-geometry/area",
        "producer-hole",
        "producer-bulletin-after-cancellations",
        "producer-no-message-on-hand/local",
        "producer-next-bulletin",
    ];

    private static readonly Dictionary<string, ProducerRules> CorrectProducers = new()
    {
        ["numbers from 400"] = new() { Number = year => year.Count + 400 },
        ["has its own agency and series"] = Amends(dataset =>
            Renamed(dataset, id => id with { Agency = "XZ00", Series = $"OUR {id.Series}" })
        ),
        ["gives no MRN"] = Amends(dataset => Renamed(dataset, id => id with { Mrn = null })),
        ["writes in small letters and adds to the text"] = Hears(content =>
            content with
            {
                Text = content.Text.ToDictionary(
                    text => text.Key,
                    text => $"1. {text.Value.ToLowerInvariant()}\n2. Keep clear."
                ),
            }
        ),
        ["draws circles as polygons, and starts rings elsewhere"] = Hears(content =>
            content with
            {
                Geometry = [.. content.Geometry.Select(Redrawn)],
            }
        ),
        ["refers to what it cancels"] = Amends(dataset =>
            dataset.References is [{ Category: ReferenceCategory.WarningCancellation } cancels]
                ? dataset with
                {
                    References = [cancels, cancels with { Category = ReferenceCategory.WarningReference }],
                }
                : dataset
        ),
        ["says CANCEL in words too, and lets that stand"] = Amends(dataset =>
            dataset is { Parts.Count: 0, References: [{ Category: ReferenceCategory.WarningCancellation } cancels] }
                ? dataset with
                {
                    Preamble = dataset.Preamble with { CancellationDate = null },
                    Parts = [new NavwarnPart { Information = [new("eng", $"CANCEL {cancels.Warnings[0]}.")] }],
                }
                : dataset
        ),
        ["lists its cancellations in the bulletin"] = Amends(dataset =>
            dataset with
            {
                Preamble = dataset.Preamble with { CancellationDate = null },
            }
        ) with
        {
            Lists = (warning, _) => !warning.IsCancelled,
        },
        ["puts the fileless entries first"] = new() { Sends = contents => contents.Reverse() },
    };

    private static IEnumerable<string> Names => CorrectProducers.Keys;

    private static IEnumerable<Scenario> Chosen => BuiltInSuite.BuiltIn.Where(scenario => Sample.Contains(scenario.Id));

    [TestCaseSource(nameof(Names))]
    public void A_correct_producer_passes(string producer)
    {
        var results = TestRun.Of(new ConfigurableProducer(CorrectProducers[producer]), Chosen);

        Assert.That(results.Scenarios, Has.Count.EqualTo(Sample.Length));
        Assert.That(
            results.Scenarios.Where(result => result.Outcome != Outcome.Passed).Select(result => result.Explain()),
            Is.Empty
        );
    }

    [Test]
    [Category("Slow")]
    public void One_that_sends_bare_datasets_in_real_time_is_partial_and_fails_nothing()
    {
        var results = TestRun.Of(
            new Bare(Capability.Bulletins.Name, Capability.Languages.Name),
            BuiltInSuite.BuiltIn.Where(scenario => scenario.Role == Role.Producer)
        );

        Assert.That(
            results.Scenarios.Where(result => result.Outcome != Outcome.Skipped).Select(result => result.Explain()),
            Is.Empty
        );
        Assert.That(results.Scenarios.Count(result => result.Assertions.Count > 0), Is.AtLeast(25));
        Assert.That(results.Verdicts.Single().Verdict, Is.EqualTo(Verdict.Partial));
    }

    [Test]
    public void One_that_declares_sets_and_sends_none_fails() =>
        Assert.That(
            TestRun
                .Of(new Bare(Capability.ExchangeSet.Name), "producer-issues")
                .Broken()
                .Select(broken => (broken.Outcome, broken.Requirement)),
            Is.EqualTo(new[] { (Outcome.Failed, "9.5") })
        );

    [Test]
    public void One_that_sends_nothing_fails_and_does_not_stop_the_run()
    {
        var results = TestRun.Of(new Silent(), BuiltInSuite.BuiltIn.Where(scenario => scenario.Role == Role.Producer));

        string[] pastRealTraffic = ["longest-text", "most-points", "longest-line"];
        Assert.That(
            results
                .Scenarios.Where(result => result.Outcome != Outcome.Failed)
                .Select(result => (result.Id, result.Outcome)),
            Is.EquivalentTo(pastRealTraffic.Select(key => ($"producer-large/{key}", Outcome.Warned)))
        );
    }

    private static ProducerRules Amends(Func<Dataset, Dataset> amend) => new() { Amend = amend };

    private static ProducerRules Hears(Func<WarningContent, WarningContent> change) =>
        new() { Hears = order => order.Warning is { } content ? order with { Warning = change(content) } : order };

    /// <summary>References to earlier datasets have the new names already.</summary>
    private static Dataset Renamed(Dataset dataset, Func<WarningId, WarningId> rename) =>
        dataset with
        {
            Identification = dataset.Identification with
            {
                FileIdentifier = $"124{rename(dataset.Id).Agency}{dataset.Identification.FileIdentifier[7..]}",
            },
            Preamble = dataset.Preamble with { MessageSeriesIdentifier = rename(dataset.Id) },
            References =
            [
                .. dataset.References.Select(references =>
                    references with
                    {
                        Warnings = [.. references.Warnings.Select(id => id == dataset.Id ? rename(id) : id)],
                    }
                ),
            ],
        };

    private static Figure Redrawn(Figure figure) =>
        figure switch
        {
            { Kind: "circle", Positions: [var centre], RadiusMetres: { } radius } => new Figure(
                "area",
                [
                    .. Enumerable
                        .Range(0, 25)
                        .Select(corner =>
                            Geodesic.Destination(new Position(centre.Lat, centre.Lon), corner % 24 * 15, radius)
                        )
                        .Select(corner => new LatLon(Math.Round(corner.Latitude, 4), Math.Round(corner.Longitude, 4))),
                ]
            ),
            { Kind: "area" } => figure with { Positions = [.. figure.Positions.Skip(1), figure.Positions[1]] },
            _ => figure,
        };

    private sealed class Bare(params string[] capabilities) : ReferenceImplementation
    {
        public override HelloReply Hello(HelloRequest request) => new("bare", "1", [Role.Producer.Name], capabilities);

        public override ProduceReply Produce(ProduceRequest request) =>
            new([
                .. base.Produce(request with { Now = TimeProvider.System.GetWholeSeconds() })
                    .Files.Where(file => DatasetReader.Read(file.Bytes).Dataset is not null)
                    .Select(file => file with { Path = SetPath.Name(file.Path) }),
            ]);
    }

    private sealed class Silent : ReferenceImplementation
    {
        public override ProduceReply Produce(ProduceRequest request) => new([]);
    }
}
