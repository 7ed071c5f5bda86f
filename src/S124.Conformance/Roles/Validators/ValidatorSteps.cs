using Reqnroll;
using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Roles.Validators.Defects;
using S124.Conformance.Running;
using S124.Conformance.ValidSamples;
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
    /// <summary>How many findings or places a message quotes.</summary>
    private const int MostQuoted = 3;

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

        var alarms = Alarms(onNearMiss);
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
            + "With `should`, a miss gives `warned`."
    )]
    public void Notices(string level, string id)
    {
        if (onNearMiss is null || onFault is null)
        {
            throw new ScenarioException("The validator has to be given the valid files and the faulty ones first.");
        }

        var rule = CatchRule(level, id);
        const string Expected = "a finding that the valid files do not get";
        if (!TakesOurEdition)
        {
            run.Skip(rule, Expected, Capability.FinalEdition);
            return;
        }

        run.Judge(
            run.Citing(rule),
            HasMore(onFault, onNearMiss),
            Expected,
            onFault.Count == 0 ? "no finding" : $"only what the valid files get: {Describe(onFault)}"
        );
    }

    [StepDefinition("^the validator accepts the samples of (.+)$")]
    [StepForm(
        "the validator accepts the samples of times",
        "Sends each valid dataset of a group that docs/reader.md lists. None may get an error."
    )]
    public void AcceptsSamples(string group)
    {
        var samples = Sample.Of(group).Where(sample => sample.DoubtedBy is null).ToList();
        if (samples.Count == 0)
        {
            throw new ScenarioException(
                $"A validator may reject the samples of {group}, so they are for readers only."
            );
        }

        var expected = $"no error on any of the {samples.Count} samples of {group}";
        if (!TakesOurEdition)
        {
            run.Skip(NoFalseAlarm, expected, Capability.FinalEdition);
            return;
        }

        var rejected = samples.SelectMany(Rejections).ToList();
        run.Judge(NoFalseAlarm, rejected.Count == 0, expected, $"it rejects {Sample.Describe(rejected)}");
    }

    [StepDefinition(@"^the validator (must|should) notice (.+) wherever it stands, as a breach of (\S+)$")]
    [StepForm(
        "the validator must notice an open ring wherever it stands, as a breach of 100_0024",
        "Sends valid files, which may get no error, and then the same with the defect in one place at a time. "
            + "features/validator/places.feature lists the defects."
    )]
    public void NoticesEverywhere(string level, string name, string id)
    {
        var defect = Defect.Named(name);
        var rule = CatchRule(level, id);
        nearMiss = defect.Valid();
        onNearMiss = Send(nearMiss, valid: true);
        NoError();

        var expected = $"a finding on {name}, wherever it stands";
        if (!TakesOurEdition)
        {
            run.Skip(rule, expected, Capability.FinalEdition);
            return;
        }

        var placements = defect.Placements().ToList();
        var missed = placements.FindAll(placement => !HasMore(Validate(placement.Files), onNearMiss));

        // The report holds the first few that were missed, and not some hundreds alike.
        foreach (var placement in missed.Take(MostQuoted))
        {
            Attach(placement.Files, valid: false);
        }

        var places = Summary([.. missed.Select(placement => placement.Place)]);
        var actual = $"it misses {missed.Count} of {placements.Count}: {places}";
        run.Judge(rule, missed.Count == 0, expected, actual);
    }

    private static Rule CatchRule(string level, string id)
    {
        var check = NamedCheck.Find(id);
        return new Rule(
            CheckTally.CatchRule + check.Id,
            Clause.Of(check),
            level == "must" ? Level.Must : Level.Should,
            $"A validator {level} notice a breach of {check.Id}. {check.Requires}"
        );
    }

    /// <summary>
    /// Messages may quote a line or a name that differs anyway, so findings are told apart by check and severity.
    /// </summary>
    private static bool HasMore(IReadOnlyList<ValidationFinding> findings, IReadOnlyList<ValidationFinding> others)
    {
        var before = others.CountBy(finding => (finding.Check, finding.Severity)).ToDictionary();
        return findings
            .CountBy(finding => (finding.Check, finding.Severity))
            .Any(kind => kind.Value > before.GetValueOrDefault(kind.Key));
    }

    private static string Describe(IReadOnlyList<ValidationFinding> findings) =>
        Summary([.. findings.Select(finding => $"{finding.Check}: {finding.Message}")]);

    private static string Summary(List<string> items)
    {
        var quoted = string.Join("; ", items.Take(MostQuoted));
        return items.Count > MostQuoted ? $"{quoted}; and {items.Count - MostQuoted} more" : quoted;
    }

    /// <summary>The sample with its false alarms, or those of its values that get one alone.</summary>
    private List<(Sample Sample, string Reply)> Rejections(Sample sample)
    {
        nearMiss = [sample.ToFile()];
        var alarms = Alarms(Send(nearMiss, valid: true));
        if (alarms.Count == 0)
        {
            return [];
        }

        var narrower = sample.Unpacked.SelectMany(Rejections).ToList();
        return narrower.Count > 0 ? narrower : [(sample, Describe(alarms))];
    }

    private List<ValidationFinding> Alarms(IEnumerable<ValidationFinding> findings) =>
        [.. findings.Where(finding => finding.Severity != FindingSeverity.Warning && !IsAboutOurProducer(finding))];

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
        return withoutFileNames.Contains("XX00", StringComparison.Ordinal)
            || withoutFileNames.Contains("XX01", StringComparison.Ordinal);
    }

    private IReadOnlyList<ValidationFinding> Send(IReadOnlyList<FileContent> files, bool valid)
    {
        Attach(files, valid);
        return TakesOurEdition ? Validate(files) : [];
    }

    private void Attach(IEnumerable<FileContent> files, bool valid)
    {
        foreach (var file in files)
        {
            run.Attach(file, valid && file.Path.EndsWith(".GML", StringComparison.OrdinalIgnoreCase));
        }
    }

    private IReadOnlyList<ValidationFinding> Validate(IReadOnlyList<FileContent> files)
    {
        var request = new ValidateRequest(files, trust.Count == 0 ? null : [.. trust]);
        return run.Send(ValidateOperation.Instance, request).Findings;
    }
}
