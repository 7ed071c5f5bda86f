using S124.Conformance.Running;
using S124.Conformance.Suite;
using S124.Reference;

namespace S124.Conformance.Tests.Suite;

/// <summary>Our own reader cannot vouch for our writer, so an outside tool does.</summary>
public sealed class SentDatasetTests
{
    [Test]
    public void Every_dataset_that_the_suite_sends_as_valid_passes_xmllint()
    {
        var (xmllint, schema) = (Prerequisite.Program("xmllint"), Repository.Shared("field/dma-niord/2.0.0/124_2.0.0.rebuilt.xsd"));
        using var folder = new ScratchFolder();
        var (seen, files) = (new HashSet<string>(), new List<string>());
        Trial.Of(new ReferenceImplementation(), Scenarios.BuiltIn, new RunSettings
        {
            Finished = (run, result) => files.AddRange(run.Attachments
                .Where(sent => sent.Valid && !sent.File.Path.StartsWith("412", StringComparison.Ordinal) && seen.Add(Convert.ToBase64String(sent.File.Bytes)))
                .Select(sent => folder.Write($"{result.Id}/{seen.Count}.gml", sent.File.Bytes))),
        });

        var refused = files.Chunk(200).Select(batch => Ran.Of(xmllint, ["--nonet", "--noout", "--schema", schema, .. batch])).Where(ran => ran.ExitCode != 0)
            .SelectMany(ran => ran.Error.Split('\n').Where(line => !line.EndsWith(" validates", StringComparison.Ordinal)));

        Assert.That(files, Has.Count.GreaterThan(500));
        Assert.That(refused, Is.Empty);
    }
}
