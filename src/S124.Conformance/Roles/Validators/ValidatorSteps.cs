using Reqnroll;
using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;
using S124.Results;

namespace S124.Conformance.Roles.Validators;

/// <summary>
/// Gives a validator a valid near miss and then the fault, and judges the difference between its two replies.
/// </summary>
[Binding]
[StepHeading(StepHeading.Validators)]
internal sealed class ValidatorSteps(ScenarioRun run)
{
    private static readonly Rule NoFalseAlarm = new(
        CheckTally.FalseAlarmRule,
        Clause.Ps8_11_1,
        Level.Must,
        "A validator must report no error on files that are valid."
    );

    private readonly List<string> trust = [];
    private IReadOnlyList<ValidationFinding>? onNearMiss;
    private IReadOnlyList<ValidationFinding>? onFault;
    private IReadOnlyList<FileContent> nearMiss = [];

    /// <summary>
    /// Our files are written in the final schema, which a validator that asks for another edition may refuse. The draft
    /// has files of its own.
    /// </summary>
    private bool TakesOurEdition => run.Adapter.Edition is Edition.Final or Edition.Draft || run.Scenario.IsWeather;

    [StepDefinition("^the validator trusts \"([^\"]+)\"$")]
    [StepForm(
        "the validator trusts \"roots/test.pem\"",
        "Later requests carry this root certificate, for the signatures of an exchange set."
    )]
    public void Trusts(string path) =>
        trust.AddRange(run.Files(path).Select(file => System.Text.Encoding.UTF8.GetString(file.Bytes)));

    [StepDefinition("^the validator is given the valid \"([^\"]+)\"$")]
    [StepForm(
        "the validator is given the valid \"good\"",
        "Sends a file, or all in a folder, that breaks no \"must\"."
    )]
    public void GivenValid(string path)
    {
        nearMiss = run.Files(path);
        onNearMiss = Send(nearMiss, valid: true);
    }

    [StepDefinition("^the validator is given the faulty \"([^\"]+)\"$")]
    [StepForm("the validator is given the faulty \"bad\"", "Sends the same with one fault.")]
    public void GivenFaulty(string path) => onFault = Send(run.Files(path), valid: false);

    [StepDefinition("^it reports no error$")]
    [StepForm("it reports no error", "The valid files got no critical finding and no error. Warnings are free.")]
    public void NoError()
    {
        const string Expected = "no error on the valid files";
        if (onNearMiss is null)
        {
            throw new ScenarioException("No valid file has been given to the validator.");
        }

        var alarms = onNearMiss
            .Where(finding => finding.Severity != FindingSeverity.Warning && !IsAboutOurProducer(finding))
            .ToList();
        if (TakesOurEdition)
        {
            run.Judge(run.Citing(NoFalseAlarm), alarms.Count == 0, Expected, Describe(alarms));
        }
        else
        {
            run.Skip(NoFalseAlarm, Expected, Capability.FinalEdition);
        }
    }

    [StepDefinition(@"^it (must|should) notice the breach of (\S+)$")]
    [StepForm(
        "it must notice the breach of S124_Dev0103",
        "On the faulty files it reported something more than on the valid ones, under any id and severity. "
            + "With `should`, a miss is warned."
    )]
    public void Notices(string level, string id)
    {
        if (onNearMiss is null || onFault is null)
        {
            throw new ScenarioException("The validator has to be given the valid files and the faulty ones first.");
        }

        var check = NamedCheck.Find(id);
        var rule = new Rule(
            CheckTally.CatchRule + check.Id,
            Clause.Of(check),
            level == "must" ? Level.Must : Level.Should,
            $"A validator {level} notice a breach of {check.Id}. {check.Requires}"
        );
        const string Expected = "a finding that the valid files do not get";
        if (!TakesOurEdition)
        {
            run.Skip(rule, Expected, Capability.FinalEdition);
            return;
        }

        // Messages may quote a line or a name that differs anyway, so findings are told apart by check and severity.
        var before = onNearMiss.CountBy(finding => (finding.Check, finding.Severity)).ToDictionary();
        var caught = onFault
            .CountBy(finding => (finding.Check, finding.Severity))
            .Any(kind => kind.Value > before.GetValueOrDefault(kind.Key));
        run.Judge(
            run.Citing(rule),
            caught,
            Expected,
            onFault.Count == 0 ? "no finding" : $"only what the valid files get: {Describe(onFault)}"
        );
    }

    private static string Describe(IReadOnlyList<ValidationFinding> findings) =>
        string.Join("; ", findings.Take(3).Select(finding => $"{finding.Check}: {finding.Message}"))
        + (findings.Count > 3 ? $"; and {findings.Count - 3} more" : "");

    /// <summary>
    /// The test data's producer code is in no register, so a validator that looks it up is right to say so.
    /// </summary>
    private bool IsAboutOurProducer(ValidationFinding finding)
    {
        if (
            finding.Check is "100_0299" or "S100_Dev0153"
            || finding.Message.Contains("producer code", StringComparison.OrdinalIgnoreCase)
        )
        {
            return true;
        }

        // File names hold the code too, and a message that quotes a file name is not about the producer.
        var fileNames = nearMiss
            .Select(file => Path.GetFileNameWithoutExtension(file.Path))
            .Where(name => name.Length > 0);
        var withoutFileNames = fileNames.Aggregate(finding.Message, (message, name) =>
            message.Replace(name, "", StringComparison.Ordinal)
        );
        return withoutFileNames.Contains("XX00", StringComparison.Ordinal);
    }

    private IReadOnlyList<ValidationFinding> Send(IReadOnlyList<FileContent> files, bool valid)
    {
        foreach (var file in files)
        {
            run.Attach(file, valid && file.Path.EndsWith(".GML", StringComparison.OrdinalIgnoreCase));
        }

        if (!TakesOurEdition)
        {
            return [];
        }

        var request = new ValidateRequest(files, trust.Count == 0 ? null : [.. trust]);
        return run.Send(ValidateOperation.Instance, request).Findings;
    }
}
