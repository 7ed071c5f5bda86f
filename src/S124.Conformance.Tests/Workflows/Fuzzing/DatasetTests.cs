using System.Text;
using System.Text.RegularExpressions;
using S124.Catalogue;
using S124.Checks;
using S124.Gml;
using S124.Workflows.Fuzzing;
using S124.Workflows.Fuzzing.Datasets;

namespace S124.Conformance.Tests.Workflows.Fuzzing;

[Parallelizable(ParallelScope.All)]
public sealed class DatasetTests
{
    private static readonly Lazy<List<GeneratedDataset>> Valid = new(() =>
        [
            .. Enumerable
                .Range(1, 250)
                .Select(number => GeneratedDataset.Make(CaseSource.Dice(1, number), number, withDefect: false)),
        ]
    );

    [Test]
    public void Reading_gives_back_what_was_written_in_every_spelling()
    {
        foreach (var generated in Valid.Value)
        {
            var read = DatasetReader.Read(generated.Valid.Bytes);
            var differences = S124.Conformance.Roles.Readers.Comparison.Differences(
                S124.Json.CanonicalJson.Of(generated.Dataset),
                S124.Json.CanonicalJson.Of(read.Dataset!)
            );

            Assert.That(
                differences.Select(difference => difference.ActualText),
                Is.Empty,
                $"{generated.Valid.Path} with {string.Join(", ", generated.Spellings)}"
            );
            Assert.That(
                DatasetReader.Read(DatasetWriter.Write(generated.Dataset)).Dataset,
                Is.EqualTo(generated.Dataset)
            );
        }
    }

    [Test]
    public void A_valid_dataset_has_no_error() =>
        Assert.That(
            Valid
                .Value.SelectMany(generated => GeneratedDataset.Findings(generated.Valid))
                .Where(finding => finding.Severity != Severity.Warning)
                .Select(finding => $"{finding}"),
            Is.Empty
        );

    [Test]
    public void A_valid_dataset_passes_xmllint_against_the_final_schema()
    {
        var schema = Repository.Shared("field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd");
        using var folder = new ScratchFolder();

        var ran = Ran.Of(
            Prerequisite.Program("xmllint"),
            [
                "--nonet",
                "--noout",
                "--quiet",
                "--schema",
                schema,
                .. Valid.Value.Select(generated => folder.Write(generated.Valid.Path, generated.Valid.Bytes)),
            ]
        );

        Assert.That(ran.ExitCode, Is.Zero, ran.Error);
    }

    [Test]
    public void The_datasets_have_every_type_attribute_and_geometry_and_come_near_the_limit()
    {
        var names = Valid
            .Value.SelectMany(generated =>
                Regex
                    .Matches(
                        Encoding.UTF8.GetString(DatasetWriter.Write(generated.Dataset)),
                        @"(?<=<(?:\w+:)?)\w+(?=[ >/])"
                    )
                    .Select(name => name.Value)
            )
            .ToHashSet();
        string[] others =
        [
            "NavwarnPart",
            "NavwarnAreaAffected",
            "TextPlacement",
            "References",
            "SpatialQuality",
            "Point",
            "Curve",
            "Surface",
            "interior",
            "S100_CircleByCenterPoint",
            "S100_ArcByCenterPoint",
        ];

        // The catalogue defines these three and binds them to nothing.
        Assert.That(
            FeatureCatalogue.BuiltIn.Attributes.Keys.Concat(others).Except(names),
            Is.EquivalentTo(["headline", "fileReference", "fileLocator"])
        );
        Assert.That(
            Valid.Value.Select(generated => generated.Kind).Distinct(),
            Is.EquivalentTo(Enum.GetValues<DatasetKind>())
        );
        Assert.That(Valid.Value.Select(generated => generated.Dataset.Id.Type).Distinct().Count(), Is.EqualTo(12));
        Assert.That(Valid.Value.Max(generated => generated.Valid.Bytes.Length), Is.InRange(47_000, 50_000));
    }

    [Test]
    public void Each_defect_fires_the_check_that_it_names()
    {
        var datasets = Enumerable
            .Range(1, 300)
            .Select(number => GeneratedDataset.Make(CaseSource.Dice(2, number), number, withDefect: true))
            .ToList();

        Assert.That(
            datasets
                .Where(generated => !generated.IsAsClaimed)
                .Select(generated => $"{generated.Valid.Path} {generated.Defect}"),
            Is.Empty
        );
        Assert.That(Defect.All.Except(datasets.Select(generated => generated.Defect)), Is.Empty);
    }
}
