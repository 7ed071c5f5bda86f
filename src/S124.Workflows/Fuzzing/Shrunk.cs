using S124.Adapters;

namespace S124.Workflows.Fuzzing;

/// <summary>A failure at its smallest, and the text of the feature file that replays it.</summary>
internal sealed record Shrunk(Symptom Symptom, Attempt Attempt, string Feature)
{
    public string Id => Attempt.Result.Id;

    /// <summary>The feature file and the data that it names, by their paths in the output folder.</summary>
    public IEnumerable<FileContent> Files =>
        [
            new FileContent($"{Id}.feature", System.Text.Encoding.UTF8.GetBytes(Feature)),
            .. Attempt.Run.Scenario.Generated,
        ];
}
