using System.Text;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>A dataset that a coordinator has issued.</summary>
internal sealed record Message(WarningName Name, Dataset Dataset) : IIssuedWarning
{
    public Lifetime Lifetime => new(End: Dataset.Preamble.CancellationDate);

    public EncodingQuirks Oddities { get; init; }

    /// <inheritdoc cref="MessageSpec.Spellings"/>
    public ValueList<string> Spellings { get; init; } = [];

    /// <summary>
    /// The warnings that the coordinator means to cancel, even where a quirk distorts the References.
    /// </summary>
    public IReadOnlyList<WarningName> Cancels { get; init; } = [];

    /// <summary>What sets it apart from a plain dataset, in words that follow "with".</summary>
    public string? Trigger { get; init; }

    /// <summary>The file that the message was read from, if any. That file is sent unchanged.</summary>
    public FileContent? Original { get; init; }

    /// <summary>What the reader made of <see cref="Original"/>.</summary>
    private ReadResult? Read { get; init; }

    public bool IsBulletin => Dataset.IsBulletin;

    /// <summary>Whether this is a warning of its own, and not a bulletin or a dataset that only cancels.</summary>
    public bool IsWarning => !IsBulletin && (Cancels.Count == 0 || Dataset.Parts.Any(part => part.Geometry.Count > 0));

    /// <summary>A dataset from disk, under the series that it names.</summary>
    public static Message FromFile(FileContent file, IssueLog issueLog)
    {
        var read = DatasetReader.Read(file.Bytes);
        var dataset = read.Dataset
            ?? throw new ScenarioException($"{file.Path}:{read.Problem?.Line}: {read.Problem?.Message}");
        var cancelled = dataset.Named(ReferenceCategory.WarningCancellation);
        return new Message(issueLog.NameOf(dataset.Id), dataset)
        {
            Original = file with { Path = Path.GetFileName(file.Path) },
            Read = read,
            Cancels = [.. cancelled.Select(issueLog.NameOf)],
        };
    }

    /// <summary>Writes the file as this run sends it.</summary>
    public SentMessage Pack(Packing packing)
    {
        var edition = Oddities.HasFlag(EncodingQuirks.TestDialect) ? Edition.S164 : packing.Edition;
        var sent = Original is null ? packing.Names.Apply(Shifted(packing)) : Dataset;
        var file = Original
            ?? new FileContent(sent.Identification.FileIdentifier, Respell(DatasetWriter.Write(sent, edition)));
        ValueList<PermittedRefusal> refusals = [.. PermittedRefusals(file, edition, packing)];
        var contradicts = Dataset.References.Any(references =>
            references is { NoMessageOnHand: true, Warnings.Count: > 0 }
        );
        var hasOnlyHarmlessQuirks = (Oddities & ~EncodingQuirks.Harmless) == EncodingQuirks.None;
        var isValid = Original is null && refusals.Count == 0 && !contradicts && hasOnlyHarmlessQuirks;
        return new SentMessage(file, sent, this, refusals, isValid);
    }

    private Dataset Shifted(Packing packing)
    {
        var published = packing.Time(Dataset.Preamble.PublicationTime);
        var fraction = TimeSpan.FromMicroseconds(Oddities.HasFlag(EncodingQuirks.Microseconds) ? 987_654 : 0);
        return Dataset with
        {
            Identification = Dataset.Identification with
            {
                ReferenceDate = DateOnly.FromDateTime(published.UtcDateTime),
            },
            Preamble = Dataset.Preamble with
            {
                PublicationTime = published,
                CancellationDate = Dataset.Preamble.CancellationDate is { } date ? packing.Time(date) + fraction : null,
            },
            Parts = [.. Dataset.Parts.Select(WithMovedRanges)],
        };

        NavwarnPart WithMovedRanges(NavwarnPart part) =>
            part with
            {
                FixedDateRanges = [.. part.FixedDateRanges.Select(packing.Range)],
            };
    }

    private byte[] Respell(byte[] gml)
    {
        if (!TimeQuirks.AnyIn(Oddities) && Spellings.Count == 0)
        {
            return gml;
        }

        var xml = TimeQuirks.Apply(Encoding.UTF8.GetString(gml), Oddities);
        return Encoding.UTF8.GetBytes(Voyages.Spellings.Apply(xml, Spellings));
    }

    private IEnumerable<PermittedRefusal> PermittedRefusals(FileContent file, Edition written, Packing packing)
    {
        var read = Original is null ? null : Read ?? DatasetReader.Read(file.Bytes);
        var asked = packing.Edition;
        var inForceLists = Dataset.References.Count(references => references.Category == ReferenceCategory.InForce);
        var lacksZone = Oddities.HasFlag(EncodingQuirks.NoTimeZone) || Deviates(DeviationKind.TimeWithoutZone);
        var hasBasicTimes =
            Oddities.HasFlag(EncodingQuirks.BasicFormatTimes) || Deviates(DeviationKind.BasicFormatTime);
        (bool Applies, QuestionReading Reading)[] points =
        [
            (file.Bytes.Length > packing.Figures.MostCertainBytes, OversizedDataset.Reject),
            (inForceLists > 1, BulletinSeveralReferences.Reject),
            ((read?.Edition ?? written) != asked, SchemaNames.Reject),
            (lacksZone, Core.Questions.TimeWithoutZone.Reject),
            (hasBasicTimes && asked != Edition.S164, Core.Questions.BasicFormatTime.Reject),
        ];
        return points.Where(point => point.Applies).Select(point => new PermittedRefusal(point.Reading));

        bool Deviates(DeviationKind kind) => read?.Deviations.Any(deviation => deviation.Kind == kind) == true;
    }
}
