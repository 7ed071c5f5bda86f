using S124.Adapters;
using S124.Conformance.Core.Questions;
using S124.Conformance.Judging;
using S124.Conformance.Voyages;
using S124.Gml;
using S124.Model;
using S124.Reference;
using S124.Workflows.Fuzzing;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Conformance.Tests.Workflows.Fuzzing;

/// <summary>
/// PS 8.1.3 and 9.2.1 speak of what was issued, so neither the order nor the number of deliveries may change what is in
/// force.
/// </summary>
public sealed class DeliveryOrderTests
{
    [Test]
    public void Any_order_with_any_repeats_gives_the_same_list_and_the_same_judgement()
    {
        foreach (var random in Enumerable.Range(1, 100).Select(number => CaseSource.Dice(3, number)))
        {
            var events = new VoyageGenerator(
                random,
                VoyageFeatures.Expiry
                    | VoyageFeatures.Cancellations
                    | VoyageFeatures.Bulletins
                    | VoyageFeatures.Losses
                    | VoyageFeatures.PlainReferences
            ).Generate(turns: 12);
            var (datasets, now) = (Delivered(events), events[^1].At);
            List<Dataset> shuffled = [.. random.Shuffle(datasets.Concat(datasets.Where(_ => random.Bool())))];

            Assert.That(Listed(shuffled, now), Is.EquivalentTo(Listed(datasets, now)));
            Assert.That(Judged(shuffled, now), Is.EquivalentTo(Judged(datasets, now)));
        }
    }

    private static List<Dataset> Delivered(List<VoyageEvent> events)
    {
        var log = new IssueLog();
        var delivered = new List<Dataset>();
        foreach (var issued in events.OfType<Issued>())
        {
            log.Add(new DatasetComposer(log).Compose(issued.Spec));
            delivered.AddRange(issued.Missed ? [] : [log.Issued[^1].Dataset]);
        }

        return delivered;
    }

    private static IReadOnlyList<ListedWarning> Listed(List<Dataset> datasets, DateTimeOffset now)
    {
        var receiver = new ReferenceImplementation();
        datasets.ForEach(dataset =>
            receiver.Receive(
                new ReceiveRequest(
                    now,
                    [new FileContent(dataset.Identification.FileIdentifier, DatasetWriter.Write(dataset))]
                )
            )
        );
        return receiver.List(new ListRequest(now)).Warnings;
    }

    /// <summary>
    /// Only a receiver that forgets a bulletin once it has ended may depend on the order, so that question is settled.
    /// </summary>
    private static List<(WarningId, ExpectedStatus)> Judged(List<Dataset> datasets, DateTimeOffset now) =>
        [
            .. new Judge(Decisions.Parse(["bulletin-ended=not-valid"]))
                .Expect(new History([.. datasets.Select(dataset => new Arrival(now, dataset))], []), now)
                .Facts.Select(fact => (fact.Id, fact.Standing)),
        ];
}
