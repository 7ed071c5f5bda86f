using S124.Adapters;
using S124.Conformance.Gherkin;

namespace S124.Workflows.Fuzzing.Datasets;

internal sealed record RoundTrip(GeneratedDataset Generated) : DatasetCase(Generated)
{
    public override IEnumerable<FileContent> Files => [Generated.Valid, Generated.Content];

    public override IEnumerable<Step> Steps(string folder) =>
        [
            new("When", $"the reader is given \"{folder}/{Generated.Dataset.Identification.FileIdentifier}\"", 0),
            new("Then", "it reads all that the file says", 0),
        ];
}
