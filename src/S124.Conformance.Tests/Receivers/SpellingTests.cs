using S124.Adapters;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Gml;
using S124.Model;
using S124.Reference;
using S124.Results;
using S124.Workflows.Fuzzing.Datasets;

namespace S124.Conformance.Tests.Receivers;

/// <summary>A spelling that changed what a dataset says, or made it invalid, would fail a correct receiver.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class SpellingTests
{
    private static IEnumerable<Edition> Editions => AdapterInfo.Sendable;

    [TestCaseSource(nameof(Editions))]
    public void No_legal_spelling_changes_what_a_receiver_is_sent(Edition edition)
    {
        var plain = Sent(edition, "");

        foreach (var spelling in Spellings.Legal.Append(string.Join("; ", Spellings.Legal)))
        {
            var respelt = Sent(edition, $", written with {spelling}");
            Assert.That(respelt.Select(Content), Is.EqualTo(plain.Select(Content)), spelling);
            Assert.That(Findings(respelt), Is.SubsetOf(Findings(plain)), spelling);
        }
    }

    [Test]
    public void Each_legal_spelling_shows_in_what_a_receiver_is_sent() =>
        Assert.That(
            Spellings
                .Legal.Select(spelling => $", written with {spelling}")
                .Append("")
                .Select(clause =>
                    string.Concat(Sent(Edition.Final, clause).Select(file => Convert.ToBase64String(file.Bytes)))
                ),
            Is.Unique
        );

    private static Dataset Content(FileContent file)
    {
        var dataset = DatasetReader.Read(file.Bytes).Dataset!;
        return dataset with
        {
            Parts = [.. dataset.Parts.OrderBy(part => part.Information[0].Text, StringComparer.Ordinal)],
        };
    }

    private static HashSet<string> Findings(List<FileContent> files) =>
        [.. files.SelectMany(GeneratedDataset.Findings).Select(finding => finding.Check.Id)];

    private static List<FileContent> Sent(Edition edition, string clause)
    {
        List<FileContent> sent = [];
        var result = TestRun.Steps(
            $"""
            When NAVAREA I issues 41/26 to 43/26, in Dover Strait{clause}, on 1 March
            And NAVAREA I issues 44/26, replacing 41/26, expiring on 5 March{clause}, on 2 March
            And NAVAREA I issues bulletin 45/26, with no message on hand{clause}, on 7 March
            Then 42/26 is no longer in force
            """,
            new Speaking(edition),
            new RunSettings { Finished = (run, _) => sent.AddRange(run.Attachments.Select(attached => attached.File)) }
        );

        Assert.That((result.Outcome, sent.Count), Is.EqualTo((Outcome.Passed, 5)), $"{clause}\n{result.Explain()}");
        return sent;
    }

    private sealed class Speaking(Edition edition) : ReferenceImplementation
    {
        public override HelloReply Hello(HelloRequest request) =>
            base.Hello(request) with
            {
                Editions = [edition.Name],
            };
    }
}
