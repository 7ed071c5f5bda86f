using S124.Adapters;
using S124.Conformance.Gherkin;

namespace S124.Workflows.Fuzzing.Datasets;

internal sealed record Inspection(GeneratedDataset Generated) : DatasetCase(Generated)
{
    public override IEnumerable<FileContent> Files =>
        Generated.Defect is null
            ? [In("valid", Generated.Valid)]
            : [In("valid", Generated.Valid), In("faulty", Generated.Faulty)];

    public override IEnumerable<Step> Steps(string folder)
    {
        yield return new(
            "When",
            $"the validator is given the valid \"{folder}/valid/{Generated.Dataset.Identification.FileIdentifier}\"",
            0
        );
        yield return new("Then", "it reports no error", 0);
        if (Generated.Defect is { } defect)
        {
            var faultyName = defect.InModel(Generated.Dataset).Identification.FileIdentifier;
            yield return new("When", $"the validator is given the faulty \"{folder}/faulty/{faultyName}\"", 0);
            yield return new("Then", $"it {defect.Level} notice the breach of {defect.CheckId}", 0);
        }
    }

    private static FileContent In(string folder, FileContent file) => file with { Path = $"{folder}/{file.Path}" };
}
