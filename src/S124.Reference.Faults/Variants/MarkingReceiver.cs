using S124.Adapters;
using S124.Gml;
using S124.Model;
using S124.Reference.Receiving;

namespace S124.Reference.Faults.Variants;

/// <summary>A second receiver of bare datasets, which takes whichever readings it is told to.</summary>
internal sealed class MarkingReceiver(VariantOptions habits) : IReceiver
{
    private readonly List<Dataset> waiting = [];
    private MarkingStore store = new(habits);

    public HelloReply Hello(HelloRequest request) =>
        new(
            "S124Conformance variant",
            "1",
            ["receiver"],
            [
                "missing",
                .. habits.Does(VariantFlags.HasNoClock) ? [] : (string[])["clock"],
                .. habits.Does(VariantFlags.Purges) ? [] : (string[])["history"],
            ]
        );

    public void Reset(ResetRequest request)
    {
        waiting.Clear();
        store = new MarkingStore(habits);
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

    public ListReply List(ListRequest request) =>
        new(
            [
                .. store
                    .Entries(CatchUp(request.Now))
                    .Where(entry => !Hides(entry.Dataset))
                    .Select(entry => new ListedWarning(
                        ToMessageId(entry.Dataset.Id),
                        entry.InForce ? WarningStatus.InForce : WarningStatus.Cancelled
                    )),
            ],
            [.. store.Missing().Select(ToMessageId)]
        );

    private DateTimeOffset CatchUp(DateTimeOffset told)
    {
        var now = habits.Does(VariantFlags.HasNoClock) ? DateTimeOffset.UtcNow : told;
        foreach (
            var due in waiting
                .Where(dataset => dataset.Preamble.PublicationTime <= now)
                .OrderBy(dataset => dataset.Preamble.PublicationTime)
                .ToList()
        )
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

        (string Question, bool Arises)[] doubts =
        [
            ("oversized-dataset", file.Bytes.Length > 50 * 1024),
            ("schema-names", read.Edition != Edition.Final),
            ("basic-format-time", read.Deviations.Any(deviation => deviation.Kind == DeviationKind.BasicFormatTime)),
            ("time-without-zone", read.Deviations.Any(deviation => deviation.Kind == DeviationKind.TimeWithoutZone)),
            (
                "bulletin-several-references",
                dataset.References.Count(references => references.Category == ReferenceCategory.InForce) > 1
            ),
            (
                "no-message-with-list",
                dataset.References.Any(references => references is { NoMessageOnHand: true, Warnings.Count: > 0 })
            ),
        ];
        if (
            Array.Find(doubts, doubt => doubt.Arises && habits.Takes($"{doubt.Question}=reject")).Question is
            { } question
        )
        {
            return $"It is invalid ({question}).";
        }

        if (dataset.Preamble.PublicationTime > now && habits.Takes("future-publication=from-publication"))
        {
            waiting.Add(dataset);
            return null;
        }

        return store.Add(dataset, now);
    }

    private bool Hides(Dataset dataset) =>
        MarkingStore.IsBulletin(dataset)
            ? habits.Does(VariantFlags.HidesBulletins)
            : habits.Takes("cancelling-dataset-life=never-listed")
                && ReceiverRules.Standard.Cancelled(dataset).Any()
                && dataset.Parts.All(part => part.Geometry.Count == 0);

    private MessageId ToMessageId(WarningId id) =>
        new(id.Agency, id.Series, id.Year, id.Number, habits.Does(VariantFlags.OmitsScope) ? null : id.Scope.Name);
}
