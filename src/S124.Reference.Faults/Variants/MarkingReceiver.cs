using S124.Adapters;
using S124.Gml;
using S124.Model;
using static S124.Reference.Faults.Variants.Questions;

namespace S124.Reference.Faults.Variants;

/// <summary>A second receiver of bare datasets, which takes whichever readings it is told to.</summary>
/// <param name="realClock">Read only by the variant that does not declare <c>clock</c>.</param>
internal sealed class MarkingReceiver(VariantOptions options, TimeProvider realClock) : IReceiver
{
    /// <summary>PS 9.6.</summary>
    private const int LargestDataset = 50 * 1024;

    private readonly List<Dataset> waiting = [];
    private MarkingStore store = new(options);

    public HelloReply Hello(HelloRequest request)
    {
        List<string> capabilities = [Capability.Missing.Name];
        if (!options.Does(VariantFlags.HasNoClock))
        {
            capabilities.Add(Capability.Clock.Name);
        }

        if (!options.Does(VariantFlags.Purges))
        {
            capabilities.Add(Capability.History.Name);
        }

        return new HelloReply("S124Conformance variant", "1", [Role.Receiver.Name], capabilities);
    }

    public void Reset(ResetRequest request)
    {
        waiting.Clear();
        store = new MarkingStore(options);
    }

    public ReceiveReply Receive(ReceiveRequest request)
    {
        var now = CatchUp(request.Now);
        return new ReceiveReply([
            .. request
                .Files.Select(file => new Rejection(file.Path, Load(file, now)))
                .Where(rejection => rejection.Reason is not null),
        ]);
    }

    public ListReply List(ListRequest request)
    {
        var warnings = store
            .Entries(CatchUp(request.Now))
            .Where(entry => !Hides(entry.Dataset))
            .Select(entry => new ListedWarning(
                ToMessageId(entry.Dataset.Id),
                entry.InForce ? WarningStatus.InForce : WarningStatus.Cancelled
            ));
        return new ListReply([.. warnings], [.. store.Missing().Select(ToMessageId)]);
    }

    /// <summary>Loads the datasets that were held back until their time of publication, and gives the time.</summary>
    private DateTimeOffset CatchUp(DateTimeOffset told)
    {
        var now = options.Does(VariantFlags.HasNoClock) ? realClock.GetUtcNow() : told;
        var dueByNow = waiting.FindAll(dataset => dataset.Preamble.PublicationTime <= now);
        foreach (var due in dueByNow.OrderBy(dataset => dataset.Preamble.PublicationTime))
        {
            waiting.Remove(due);
            store.Add(due, due.Preamble.PublicationTime);
        }

        return now;
    }

    private string? Load(FileContent file, DateTimeOffset now)
    {
        var read = DatasetReader.Read(file.Bytes);
        if (read.Dataset is not { } dataset)
        {
            return $"{read.Problem}";
        }

        if (ReadingThatRejects(file, read, dataset) is { } reading)
        {
            return $"It is invalid ({reading.Question}).";
        }

        if (dataset.Preamble.PublicationTime > now && options.Takes(FuturePublication.FromPublication))
        {
            waiting.Add(dataset);
            return null;
        }

        return store.Add(dataset, now);
    }

    private VariantReading? ReadingThatRejects(FileContent file, ReadResult read, Dataset dataset)
    {
        var lists = dataset.References.Count(references => references.Category == ReferenceCategory.InForce);
        var listsDespiteFlag = dataset.References.Any(references =>
            references is { NoMessageOnHand: true, Warnings.Count: > 0 }
        );
        (VariantReading Reading, bool Applies)[] rejections =
        [
            (OversizedDataset.Reject, file.Bytes.Length > LargestDataset),
            (SchemaNames.Reject, read.Edition != Edition.Final),
            (BasicFormatTime.Reject, Deviates(DeviationKind.BasicFormatTime)),
            (TimeWithoutZone.Reject, Deviates(DeviationKind.TimeWithoutZone)),
            (BulletinSeveralReferences.Reject, lists > 1),
            (NoMessageWithList.Reject, listsDespiteFlag),
        ];
        return Array.Find(rejections, rejection => rejection.Applies && options.Takes(rejection.Reading.Value)).Reading;

        bool Deviates(DeviationKind kind) => read.Deviations.Any(deviation => deviation.Kind == kind);
    }

    private bool Hides(Dataset dataset)
    {
        if (dataset.IsBulletin)
        {
            return options.Does(VariantFlags.HidesBulletins);
        }

        var onlyCancels =
            dataset.Named(ReferenceCategory.WarningCancellation).Any()
            && dataset.Parts.All(part => part.Geometry.Count == 0);
        if (onlyCancels && dataset.Parts.Count > 1)
        {
            return options.Takes(UnplacedReplacement.Hidden);
        }

        return onlyCancels && options.Takes(CancellingDatasetLife.NeverListed);
    }

    private MessageId ToMessageId(WarningId id) =>
        new(id.Agency, id.Series, id.Year, id.Number, options.Does(VariantFlags.OmitsScope) ? null : id.Scope.Name);
}
