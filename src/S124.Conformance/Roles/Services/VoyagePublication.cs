using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;

namespace S124.Conformance.Roles.Services;

/// <summary>Every dataset that the coordinators of a written voyage issue, whether or not its ship gets it.</summary>
internal static class VoyagePublication
{
    /// <summary>The files, in order of issue.</summary>
    /// <param name="path">A feature file with one scenario, on disk or among the suite's own.</param>
    /// <exception cref="ScenarioException">It is not there, or is written wrongly.</exception>
    public static IReadOnlyList<FileContent> Issued(string path)
    {
        var scenarios =
            !File.Exists(path) && SuiteFiles.Exists(path)
                ? FeatureFile.Parse(path, SuiteFiles.ReadText(path), builtIn: true)
                : [.. UserFeatures.Read([path])];
        if (scenarios is not [var voyage] || voyage.Role != Role.Receiver)
        {
            var roles = string.Join(", ", scenarios.Select(one => one.Role).Distinct());
            throw new ScenarioException(
                $"{path}: a voyage is a file with one scenario, for a receiver. "
                    + $"This one has {scenarios.Count}, for the role {roles}."
            );
        }

        // The voyage's tags would ask for capabilities and pictures, which need a receiver.
        var hello = new HelloReply("recording", "", [Role.Receiver.Name], [Capability.Clock.Name]);
        var run = new ScenarioRun(voyage with { Tags = [] }, adapter: null, AdapterInfo.Of(hello), new RunSettings());
        StepEngine.Run(run);
        return [.. run.Attachments.Select(attachment => attachment.File)];
    }
}
