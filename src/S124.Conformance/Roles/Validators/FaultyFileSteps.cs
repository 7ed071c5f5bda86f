using Reqnroll;
using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Conformance.Roles.Validators;

/// <summary>
/// Judges a validator on a faulty file that has no valid counterpart, such as a file from a producer.
/// </summary>
[Binding]
[StepHeading(StepHeading.Plugfests)]
internal sealed class FaultyFileSteps(ScenarioRun run)
{
    [StepDefinition("^the validator should object to \"([^\"]+)\", which breaks (\\S+)$")]
    [StepForm(
        "the validator should object to \"issued/124XX00A41.GML\", which breaks S124_Dev0103",
        "Should hold: it reports some finding. A plugfest writes this for a producer's faulty dataset."
    )]
    public void Objects(string path, string id)
    {
        var check = NamedCheck.Find(id);
        var files = run.Files(path);
        foreach (var file in files)
        {
            run.Attach(file, valid: false);
        }

        var rule = new Rule(
            $"objects-to-{check.Id}",
            Clause.Of(check),
            Level.Should,
            $"A validator should notice a breach of {check.Id}. {check.Requires}"
        );
        var findings = run.Send(ValidateOperation.Instance, new ValidateRequest(files)).Findings;
        run.Judge(rule, findings.Count > 0, "a finding", "no finding");
    }
}
