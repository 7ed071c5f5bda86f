using System.Text.Json.Nodes;
using Bogus;
using S124.Adapters;
using S124.Conformance.Roles.Readers;
using S124.Reference;
using S124.Workflows.Fuzzing.Datasets;

namespace S124.Conformance.Tests.Weather;

internal sealed class GeneratedWeatherDatasetTests
{
    [Test]
    public void A_valid_one_has_no_error_and_reads_as_its_content()
    {
        foreach (var specimen in Make(withDefect: false))
        {
            Assert.That(
                GeneratedDataset.Findings(specimen.File).Where(finding => finding.Severity > Checks.Severity.Warning),
                Is.Empty
            );
            var read = new ReferenceImplementation().Read(new ReadRequest(specimen.File)).Dataset;
            Assert.That(Comparison.Differences(JsonNode.Parse(specimen.Content.Bytes)!["dataset"], read), Is.Empty);
        }
    }

    [Test]
    public void Each_defect_breaks_its_check()
    {
        var specimens = Make(withDefect: true);

        Assert.That(specimens.Select(specimen => specimen.Defect).Distinct(), Is.EquivalentTo(WeatherDefect.All));
        Assert.That(
            specimens
                .Where(specimen =>
                    !GeneratedDataset.Findings(specimen.File).Exists(finding => finding.Check == specimen.Defect!.Check)
                )
                .Select(one => one.Defect),
            Is.Empty
        );
    }

    private static List<GeneratedWeatherDataset> Make(bool withDefect) =>
        [
            .. Enumerable
                .Range(1, 100)
                .Select(seed => GeneratedWeatherDataset.Make(new Randomizer(seed), seed, withDefect)),
        ];
}
