using System.Globalization;
using System.Text;
using S124.Adapters;
using S124.Conformance.Judging;
using S124.Conformance.Roles.Producers;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Model;
using S124.Reports;
using S124.Signatures;
using S124.Weather;
using S124.Workflows.ByHand;
using S124.Xml;

namespace S124.Workflows.Exporting;

/// <summary>
/// All that a tester takes to the equipment: the numbered sets, the root certificate to install, the sheet to print and
/// the answer sheet.
/// </summary>
internal sealed class TestKit
{
    public const string SheetFile = "sheet.html";
    public const string AnswerFile = "answers.csv";

    private readonly List<SetFile> files = [];
    private readonly string numberFormat;
    private int sets;

    private TestKit(int deliveries)
    {
        var digits = Math.Max(2, $"{deliveries}".Length);
        numberFormat = new string('0', digits);
    }

    /// <param name="features">The user's feature files, which judging the answers needs again.</param>
    public static IReadOnlyList<SetFile> Of(
        IReadOnlyList<Exercise> exercises,
        string title,
        string edition,
        TestAuthority authority,
        IEnumerable<string> features
    )
    {
        var kit = new TestKit(exercises.Sum(exercise => exercise.Deliveries));
        var command = ShellCommand.Of([
            "run",
            "--answers",
            AnswerFile,
            .. features.SelectMany(path => new[] { "--features", Path.GetFullPath(path) }),
        ]);
        var vocabulary = Answers.Vocabulary.Select(entry => (entry.Words[0], entry.Meaning));
        var sheet = new TestSheet(
            title,
            TestAuthority.RootFile,
            AnswerFile,
            command,
            [.. vocabulary],
            [.. exercises.Select(kit.Add)]
        );
        return
        [
            .. kit.files,
            new SetFile(TestAuthority.RootFile, Encoding.UTF8.GetBytes(authority.Root.Pem)),
            new SetFile(SheetFile, Encoding.UTF8.GetBytes(sheet.Render())),
            new SetFile(AnswerFile, AnswerSheet.Write(Answers.Blank(exercises, edition))),
        ];
    }

    private SheetScenario Add(Exercise exercise)
    {
        var checks = 0;
        List<SheetStep> steps = [];
        foreach (var step in exercise.Steps)
        {
            if (step.Request is ReceiveRequest delivery)
            {
                steps.Add(AddSet(delivery));
            }
            else
            {
                steps.Add(Check(Exercise.TimeOf(step), ++checks, step.Expected!));
            }
        }

        return new SheetScenario(exercise.Scenario.Id, exercise.Scenario.Name, [.. Notes(exercise)], steps);
    }

    private SheetLoad AddSet(ReceiveRequest delivery)
    {
        sets++;
        var folder = sets.ToString(numberFormat, CultureInfo.InvariantCulture);
        List<SetFile> set = [.. delivery.Files.Select(file => new SetFile($"{folder}/{file.Path}", file.Bytes))];
        files.AddRange(set);
        return new SheetLoad(delivery.Now, folder, Contents(set));
    }

    private static IEnumerable<string> Notes(Exercise exercise)
    {
        if (exercise.HoldsFixedTimes)
        {
            yield return "This scenario holds a ready-made file, so its dates are never moved.";
        }

        foreach (var statement in exercise.Overstatements.Distinct())
        {
            yield return $"The scenario asks more than the standard does, and is judged by what it asks: {statement}.";
        }
    }

    private static string Contents(List<SetFile> set)
    {
        var output = new ProducerOutput(InputSets.Of(set));
        var weather = set.SelectMany(file => WeatherReader.Read(XmlTree.Parse(file.Bytes))?.Warnings ?? []);
        List<string> contents =
        [
            .. output.Datasets.Select(Describe),
            .. weather.Select(warning => $"weather warning {warning.Number}"),
        ];
        var fileless = output.Fileless.Count();
        if (fileless > 0)
        {
            contents.Add(Wording.Count(fileless, "fileless cancellation"));
        }

        return contents.Count > 0 ? string.Join("; ", contents) : "no dataset";
    }

    private static string Describe(IssuedFile file)
    {
        if (file.NoMessageOnHand)
        {
            return $"{file.Id}, no message on hand";
        }

        if (file.IsBulletin)
        {
            return $"{file.Id}, a bulletin";
        }

        var cancelled = file.Named(ReferenceCategory.WarningCancellation).ToList();
        return cancelled.Count > 0 ? $"{file.Id}, which cancels {string.Join(" and ", cancelled)}" : $"{file.Id}";
    }

    private static SheetCheck Check(DateTimeOffset at, int number, ExportedList list)
    {
        const string ExpiresSoon =
            "A warning expires within minutes of this time. "
            + "Read the list at exactly this time, or leave the check blank.";
        var warnings = list.Entries.Select(entry =>
            (entry.Label, Expected(entry.Fact.Standing, entry.IsMissing), Why(entry.Fact))
        );
        var weather = list.Weather.Select(fact =>
            (fact.Label, Expected(fact.Standing, isMissing: false), $"{fact.Because} ({fact.Rule.Clause})")
        );
        var anyOther = (Answers.AnyOther, "not in force", "nothing else was delivered (PS 9.2.1)");
        var note = Exercise.IsFleeting(list) ? ExpiresSoon : null;
        return new SheetCheck(at, number, [.. warnings, .. weather, anyOther], note);
    }

    private static string Expected(ExpectedStatus status, bool isMissing) =>
        status switch
        {
            ExpectedStatus.InForce => "in force",
            ExpectedStatus.Ended when isMissing => "not in force; should be missing",
            ExpectedStatus.Ended => "not in force",
            ExpectedStatus.Current => "not cancelled",
            _ => "either",
        };

    private static string Why(ExpectedEntry expected) =>
        expected.Standing == ExpectedStatus.Either
            ? expected.Because
            : $"{WithoutExpiryTime(expected)} ({Wording.Clause(expected.Rule.Clause.Cited)})";

    /// <summary>The judge names an expiry in the scenario's own time, but the kit's dates may be moved.</summary>
    private static string WithoutExpiryTime(ExpectedEntry expected)
    {
        if (expected.Rule == LifecycleRules.Expired)
        {
            return "it has expired";
        }

        return expected.Rule == LifecycleRules.ValidBeforeDate ? "it has yet to expire" : expected.Because;
    }
}
