using Reqnroll;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Voyages;

namespace S124.Conformance.Roles.Services;

/// <summary>The shore's side of a written voyage: every dataset that its coordinators issue, whether or not its ship gets it.</summary>
[Binding]
internal sealed class VoyagePublication
{
    private const string Tag = "@shore-only";

    /// <summary>The files, in order of issue.</summary>
    /// <param name="path">A feature file with one scenario, on disk or among the suite's own.</param>
    /// <exception cref="ScenarioException">It is not there, or is written wrongly.</exception>
    public static IReadOnlyList<FileContent> Issued(string path)
    {
        var scenarios =
            !File.Exists(path) && SuiteFiles.Exists(path)
                ? FeatureFile.Parse(path, SuiteFiles.ReadText(path), builtIn: true)
                : BuiltInSuite.From([path]);
        if (scenarios is not [var voyage] || voyage.Role != Role.Receiver)
        {
            var roles = string.Join(", ", scenarios.Select(one => one.Role).Distinct());
            throw new ScenarioException(
                $"{path}: a voyage is a file with one scenario, for a receiver. This one has {scenarios.Count}, for the role {roles}."
            );
        }

        var nobody = new Nobody();
        using var adapter = new InProcessConnection(nobody);
        var run = new ScenarioRun(
            voyage with
            {
                Tags = [Tag],
            },
            adapter,
            AdapterInfo.Of(nobody.Hello(new HelloRequest())),
            new RunSettings()
        );
        StepEngine.Run(run);
        return [.. run.Attachments.Select(attachment => attachment.File)];
    }

    [BeforeScenario]
    public static void Record(ScenarioRun run, ScenarioContext context)
    {
        if (run.Scenario.Tags.Contains(Tag))
        {
            var coordinators = context.ScenarioContainer.Resolve<IssueLog>();
            context.ScenarioContainer.Resolve<ReceiverLink>().Diversion = () => { };
            var packing = new Packing(run.Adapter.Edition, default, time => time);
            run.AtEnd(() =>
                coordinators.Issued.ToList().ForEach(message => run.Attach(message.Pack(packing).File, valid: false))
            );
        }
    }

    /// <summary>Answers the voyage's Then steps, whose verdicts nobody reads.</summary>
    private sealed class Nobody : IReceiver
    {
        public HelloReply Hello(HelloRequest request) => new("nobody", "", ["receiver"], ["clock"]);

        public void Reset(ResetRequest request) { }

        public ReceiveReply Receive(ReceiveRequest request) => new();

        public ListReply List(ListRequest request) => new([]);
    }
}
