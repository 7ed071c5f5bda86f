using S124.Conformance.Voyages;
using S124.Conformance.Voyages.Samples;
using S124.Workflows.Fuzzing;
using S124.Workflows.Fuzzing.Datasets;
using S124.Workflows.Fuzzing.Voyages;

namespace S124.Conformance.Tests.Workflows.Fuzzing;

/// <summary>The fuzzer draws from the inputs of the written scenarios.</summary>
[Parallelizable(ParallelScope.All)]
internal sealed class SharedInputTests
{
    private static readonly Lazy<List<MessageSpec>> Messages = new(() =>
        [
            .. from number in Enumerable.Range(1, 400)
            let features = VoyageFeatures.Samples | VoyageFeatures.AwkwardKeys
            from issued in new VoyageGenerator(CaseSource.Dice(1, number), features).Generate(8).OfType<Issued>()
            select issued.Spec,
        ]
    );

    [Test]
    public void Voyages_carry_samples_of_every_set()
    {
        var sent = Messages.Value.Select(spec => spec.Sample).ToHashSet();

        Assert.That(SampleSets.All.Where(set => !set.Value.Any(sent.Contains)).Select(set => set.Key), Is.Empty);
    }

    [Test]
    public void Voyages_reach_the_edges_of_numbers_times_and_names()
    {
        var messages = Messages.Value;

        Assert.That(messages.Select(spec => spec.Name.Number), Does.Contain(32_768).And.Contain(65_536));
        Assert.That(messages.Select(spec => spec.Published.Year), Does.Contain(2038));
        Assert.That(
            messages.Select(spec => spec.Name.Series).Distinct(),
            Is.SupersetOf(AwkwardKeys.Regions.SelectMany(pair => pair).Distinct())
        );
    }

    [Test, Category("Slow")]
    public void Crossed_samples_pass_xmllint_against_the_final_schema()
    {
        var schema = Repository.Shared("field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd");
        using var folder = new ScratchFolder();
        var paths =
            from number in Enumerable.Range(1, 150)
            let file = SampledDataset.Make(CaseSource.Dice(1, number), withDefect: false).Valid
            select folder.Write($"{number}.gml", file.Bytes);

        var ran = Ran.Of(
            Prerequisite.Program("xmllint"),
            ["--nonet", "--noout", "--quiet", "--schema", schema, .. paths]
        );

        Assert.That(ran.ExitCode, Is.Zero, ran.Error);
    }
}
