using Bogus;
using S124.Conformance.Voyages;
using S124.Gml;
using S124.Model;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>The dataset types of PS 8.1.2, and the bulletin of PS 8.1.4.</summary>
internal enum DatasetKind
{
    New,
    SelfCancelling,
    WithCancellation,
    WithCancellationSelfCancelling,
    Bulletin,
    NoMessageOnHand,
}

/// <summary>Makes one valid dataset, with any of the model's features and attributes.</summary>
internal sealed class DatasetMaker
{
    /// <summary>A KB may be 1,000 bytes (PS 9.6).</summary>
    public const int LargestSize = 50_000;

    private const int FewParts = 8;

    private static readonly CodeListValue InForceBulletin = CodeListValue.Listed(8);

    private readonly Randomizer random;
    private readonly TextLanguage[] languages;
    private readonly DateTimeOffset published;
    private readonly WarningId id;
    private readonly PartMaker parts;
    private readonly string fileName;

    /// <param name="serial">
    /// Makes its file name and its series its own, so that the files of a corpus say nothing about each other.
    /// </param>
    public DatasetMaker(Randomizer random, long serial)
    {
        this.random = random;
        languages =
        [
            TextLanguage.English,
            .. random.ArrayElements(TextLanguage.Others, random.ArrayElement([0, 0, 1, 1, 2])),
        ];
        published = new DateTimeOffset(2026, 1, 1, 0, 0, 0, TimeSpan.Zero)
            .AddMinutes(random.Number(4 * 365 * 24 * 60))
            .AddSeconds(random.Bool() ? 0 : random.Number(59));
        parts = new PartMaker(random, languages, DateOnly.FromDateTime(published.UtcDateTime));
        fileName = $"124{Series.TestAgency}G{serial:000000}.GML";

        var scope = random.Enum<Scope>();
        var name =
            scope == Scope.Navarea
                ? $"NAVAREA {random.ArrayElement(["I", "IV", "X", "XI", "XIX"])}"
                : $"{scope.Name.ToUpperInvariant()} {random.Replace("???")}";
        var mrnForm = random.Bool(0.7f) ? MrnForm.NumberLast : MrnForm.Absent;
        var series = new Series(name, Series.TestAgency, $"{name} G{serial}", scope, mrnForm);
        id = series.Id(published.Year, random.Number(300, random.ArrayElement([400, 999, 9_999]))) with
        {
            Nationality = random.Bool(0.3f) ? random.ArrayElement(["GB", "FR", "JP", "NO", "BR"]) : null,
        };
    }

    public Dataset Make(DatasetKind kind)
    {
        var own = id with
        {
            Type = kind switch
            {
                DatasetKind.Bulletin => id.Scope.Bulletin,
                DatasetKind.NoMessageOnHand => id.Scope.NoWarning,
                _ => id.Type,
            },
        };
        var isWarning = kind < DatasetKind.Bulletin;
        var preamble = new NavwarnPreamble(own, published, isWarning ? parts.Topic : InForceBulletin)
        {
            GeneralAreas = [.. Some(1, Place)],
            Localities = [.. Some(0, Place)],
            Titles = random.Bool(0.4f)
                ? [.. languages.Select(language => new LocalText(language.Code, language.Sentence(random)))]
                : [],
            AffectedChartPublications = isWarning && parts.Topic.Code == 1 ? [.. Some(0, Publication)] : [],
            CancellationDate = kind is DatasetKind.SelfCancelling or DatasetKind.WithCancellationSelfCancelling
                ? published.AddMinutes(random.Number(60, 42 * 24 * 60))
                : null,
            IntService = id.Scope != Scope.Local && (id.Scope != Scope.Coastal || random.Bool()),
        };
        var identification = new DatasetIdentification(fileName, $"{own}", DateOnly.FromDateTime(published.UtcDateTime))
        {
            Abstract = random.Bool(0.3f) ? "Generated for testing. Not for navigation." : null,
            TopicCategories = random.Bool(0.8f) ? ["oceans"] : ["oceans", "transportation"],
        };
        var dataset = new Dataset(identification, preamble) { References = [.. References(kind, own)] };
        var onlyCancels =
            dataset.References is [{ Category: ReferenceCategory.WarningCancellation }] && random.Bool(0.4f);
        if (!isWarning || onlyCancels)
        {
            return dataset;
        }

        var partCount = random.Bool(0.03f) ? int.MaxValue : random.ArrayElement([1, 1, 1, 2, 3]);
        return Filled(dataset, partCount);
    }

    /// <summary>Adds as many parts as are wanted and fit.</summary>
    private Dataset Filled(Dataset dataset, int count)
    {
        // Only writing a dataset tells its size, so the parts are doubled until too many, and then halved.
        List<NavwarnPart> made = [];
        var fitting = 1;
        var tried = Math.Min(count, FewParts);
        while (Fits(tried))
        {
            fitting = tried;
            if (tried == count)
            {
                return With(fitting);
            }

            tried = Math.Min(count, 2 * tried);
        }

        while (tried - fitting > 1)
        {
            var middle = (fitting + tried) / 2;
            (fitting, tried) = Fits(middle) ? (middle, tried) : (fitting, middle);
        }

        return With(fitting);

        bool Fits(int partCount) => partCount == 1 || DatasetWriter.Write(With(partCount)).Length <= LargestSize;

        Dataset With(int partCount)
        {
            while (made.Count < partCount)
            {
                made.Add(parts.Make());
            }

            return dataset with
            {
                Parts = [.. made.Take(partCount)],
            };
        }
    }

    private IEnumerable<References> References(DatasetKind kind, WarningId own)
    {
        var earlier = new Queue<WarningId>(
            random
                .Shuffle(Enumerable.Range(id.Number - 99, 99))
                .Select(number =>
                    id with
                    {
                        Number = number,
                        Mrn = id.Mrn is null ? null : $"{id.Mrn[..id.Mrn.LastIndexOf(':')]}:{number}",
                    }
                )
        );
        if (kind == DatasetKind.NoMessageOnHand)
        {
            return [new(ReferenceCategory.InForce, [], NoMessageOnHand: true)];
        }

        if (kind == DatasetKind.Bulletin)
        {
            var count = random.Number(1, random.ArrayElement([4, 12, 70]));
            return [new(ReferenceCategory.InForce, [.. earlier.Take(count).OrderBy(one => one.Number), own])];
        }

        List<References> references = [];
        if (kind >= DatasetKind.WithCancellation)
        {
            references.Add(new(ReferenceCategory.WarningCancellation, [.. Some(1, earlier.Dequeue)]));
        }

        if (random.Bool(0.2f))
        {
            references.Add(new(ReferenceCategory.WarningReference, [.. Some(1, earlier.Dequeue)]));
        }

        return references;
    }

    private Place Place() =>
        new(
            [.. languages.Select(language => new LocalText(language.Code, language.Place(random)))],
            random.Bool(0.3f) ? $"urn:mrn:iho:s124:xx00:area:{random.Number(1, 999_999)}" : null
        );

    private AffectedChartPublications Publication()
    {
        var edition = DateOnly.FromDateTime(published.UtcDateTime).AddDays(-random.Number(400, 4_000));
        var number = random.Replace("####");
        var plan = random.Bool() ? random.Replace("?") : null;
        DateOnly? lastNotice = random.Bool() ? edition.AddDays(random.Number(1, 399)) : null;
        if (random.Bool(0.3f))
        {
            return new AffectedChartPublications("eng")
            {
                PublicationAffected = $"List of Lights, volume {random.Replace("?#")}",
            };
        }

        var identifier = random.Bool() ? $"urn:mrn:iho:chart:xx00:{number}" : null;
        var international = random.Bool() ? random.Replace("INT 1###") : null;
        return new AffectedChartPublications("eng")
        {
            ChartAffected = new ChartAffected(number, edition, plan, lastNotice),
            ChartPublicationIdentifier = identifier,
            InternationalChartAffected = international,
        };
    }

    private IEnumerable<T> Some<T>(int least, Func<T> make) =>
        Enumerable.Range(0, least + random.ArrayElement([0, 0, 1, 2])).Select(_ => make());
}
