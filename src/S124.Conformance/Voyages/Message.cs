using System.Text;
using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Voyages;

/// <summary>A dataset that a coordinator has issued.</summary>
internal sealed partial record Message(WarningName Name, Dataset Dataset) : IIssuedWarning
{
    public Lifetime Lifetime => new(End: Dataset.Preamble.CancellationDate);

    /// <summary>A KB may be 1,000 bytes (PS 9.6), so a receiver may refuse anything larger than this.</summary>
    private const int LargestCertainSize = 50_000;

    public EncodingQuirks Oddities { get; init; }

    /// <inheritdoc cref="MessageSpec.Spellings"/>
    public ValueList<string> Spellings { get; init; } = [];

    /// <summary>What its coordinator means it to cancel, however oddly its References say so.</summary>
    public IReadOnlyList<WarningName> Cancels { get; init; } = [];

    /// <summary>Set where it came from a file, which is sent as it is.</summary>
    public FileContent? Original { get; init; }

    public bool IsBulletin => Dataset.References.Any(references => references.Category == ReferenceCategory.InForce);

    /// <summary>A dataset from disk, under the series that it names.</summary>
    public static Message FromFile(FileContent file, IssueLog coordinators)
    {
        var read = DatasetReader.Read(file.Bytes);
        var dataset = read.Dataset
            ?? throw new ScenarioException($"{file.Path}:{read.Problem?.Line}: {read.Problem?.Message}");
        var cancelled = dataset
            .References.Where(references => references.Category == ReferenceCategory.WarningCancellation)
            .SelectMany(references => references.Warnings);
        return new Message(coordinators.NameOf(dataset.Id), dataset)
        {
            Original = file with { Path = Path.GetFileName(file.Path) },
            Cancels = [.. cancelled.Select(coordinators.NameOf)],
        };
    }

    /// <summary>Writes the file as this run sends it.</summary>
    public SentMessage Pack(Packing packing)
    {
        var edition = Oddities.HasFlag(EncodingQuirks.TestDialect) ? Edition.S164 : packing.Edition;
        var sent = Original is null ? Shifted(packing) : Dataset;
        var file = Original
            ?? new FileContent(Dataset.Identification.FileIdentifier, Respell(DatasetWriter.Write(sent, edition)));
        ValueList<PermittedRefusal> doubts = [.. Doubts(file, edition, packing.Edition)];
        var contradicts = Dataset.References.Any(references =>
            references is { NoMessageOnHand: true, Warnings.Count: > 0 }
        );
        return new SentMessage(
            file,
            sent,
            this,
            doubts,
            Valid: Original is null && doubts.Count == 0 && !contradicts && (Oddities & ~EncodingQuirks.Harmless) == 0
        );
    }

    private Dataset Shifted(Packing packing)
    {
        var published = packing.Time(Dataset.Preamble.PublicationTime);
        return Dataset with
        {
            Identification = Dataset.Identification with
            {
                ReferenceDate = DateOnly.FromDateTime(published.UtcDateTime),
            },
            Preamble = Dataset.Preamble with
            {
                PublicationTime = published,
                CancellationDate = Dataset.Preamble.CancellationDate is { } date ? packing.Time(date) : null,
            },
        };
    }

    private byte[] Respell(byte[] gml)
    {
        var form =
            Oddities.HasFlag(EncodingQuirks.NoTimeZone) ? "$1$2-$3-$4T$5:$6:$7"
            : Oddities.HasFlag(EncodingQuirks.BasicFormatTimes) ? "${1}${2}${3}${4}T${5}${6}${7}Z"
            : Oddities.HasFlag(EncodingQuirks.FractionsAndOffset) ? "$1$2-$3-$4T$5:$6:$7.000+00:00"
            : null;
        if (form is null && Spellings.Count == 0)
        {
            return gml;
        }

        var xml = Encoding.UTF8.GetString(gml);
        return Encoding.UTF8.GetBytes(
            Voyages.Spellings.Apply(form is null ? xml : PreambleTime().Replace(xml, form), Spellings)
        );
    }

    private IEnumerable<PermittedRefusal> Doubts(FileContent file, Edition written, Edition asked)
    {
        var read = Original is null ? null : DatasetReader.Read(file.Bytes);
        (bool Applies, QuestionReading Reading)[] points =
        [
            (file.Bytes.Length > LargestCertainSize, OversizedDataset.Reject),
            (
                Dataset.References.Count(references => references.Category == ReferenceCategory.InForce) > 1,
                BulletinSeveralReferences.Reject
            ),
            ((read?.Edition ?? written) != asked, SchemaNames.Reject),
            (
                Oddities.HasFlag(EncodingQuirks.NoTimeZone) || Deviates(DeviationKind.TimeWithoutZone),
                Core.Questions.TimeWithoutZone.Reject
            ),
            (
                asked != Edition.S164
                    && (Oddities.HasFlag(EncodingQuirks.BasicFormatTimes) || Deviates(DeviationKind.BasicFormatTime)),
                Core.Questions.BasicFormatTime.Reject
            ),
        ];
        return points.Where(point => point.Applies).Select(point => new PermittedRefusal(point.Reading));

        bool Deviates(DeviationKind kind) => read?.Deviations.Any(deviation => deviation.Kind == kind) == true;
    }

    [GeneratedRegex(
        @"((?:publicationTime|publicationDate|cancellationDate)>)(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)Z"
    )]
    private static partial Regex PreambleTime();
}

/// <summary>A message as one run sends it.</summary>
/// <param name="Sent">What the file holds: the message's dataset, with its times moved where the adapter has no <c>clock</c>.</param>
/// <param name="Doubts">Why a correct receiver may refuse it.</param>
/// <param name="Valid">Whether it is meant to be a valid dataset.</param>
internal sealed record SentMessage(
    FileContent File,
    Dataset Sent,
    Message Message,
    ValueList<PermittedRefusal> Doubts,
    bool Valid
);
