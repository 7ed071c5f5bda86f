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
using S124.Workflows.Exporting;
using S124.Xml;

namespace S124.Cli.Exporting;

/// <summary>All that a tester takes to the equipment: the numbered sets, the root to install, the sheet to print and the answer sheet.</summary>
internal sealed class TestKit
{
    public const string SheetFile = "sheet.html";
    public const string AnswerFile = "answers.csv";

    private readonly List<SetFile> files = [];
    private readonly string numbering;
    private int sets;

    private TestKit(int deliveries) => numbering = new string('0', Math.Max(2, $"{deliveries}".Length));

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
            steps.Add(
                step.Request is ReceiveRequest delivery
                    ? Load(delivery)
                    : Check(Exercise.TimeOf(step), ++checks, step.Expected!)
            );
        }

        string[] notes =
        [
            .. exercise.HoldsFixedTimes
                ? new[] { "This scenario holds a ready-made file, so its dates are never moved." }
                : [],
            .. exercise
                .Overstatements.Distinct()
                .Select(statement =>
                    $"The scenario asks more than the standard does, and is judged by what it asks: {statement}."
                ),
        ];
        return new SheetScenario(exercise.Scenario.Id, exercise.Scenario.Name, notes, steps);
    }

    private SheetLoad Load(ReceiveRequest delivery)
    {
        var folder = (++sets).ToString(numbering, CultureInfo.InvariantCulture);
        List<SetFile> set = [.. delivery.Files.Select(file => new SetFile($"{folder}/{file.Path}", file.Bytes))];
        files.AddRange(set);

        var output = new ProducerOutput(InputSets.Of(set));
        var fileless = output.Fileless.Count();
        var weather = set.SelectMany(file => WeatherReader.Read(XmlTree.Parse(file.Bytes))?.Warnings ?? [])
            .Select(warning => $"weather warning {warning.Number}");
        string[] contents =
        [
            .. output.Datasets.Select(Describe),
            .. weather,
            .. fileless > 0 ? new[] { Wording.Count(fileless, "fileless cancellation") } : [],
        ];
        return new SheetLoad(delivery.Now, folder, contents.Length > 0 ? string.Join("; ", contents) : "no dataset");
    }

    private static string Describe(IssuedFile file) =>
        file.NoMessageOnHand ? $"{file.Id}, no message on hand"
        : file.IsBulletin ? $"{file.Id}, a bulletin"
        : file.Named(ReferenceCategory.WarningCancellation).ToList() is { Count: > 0 } targets
            ? $"{file.Id}, which cancels {string.Join(" and ", targets)}"
        : $"{file.Id}";

    private static SheetCheck Check(DateTimeOffset at, int number, ExportedList list) =>
        new(
            at,
            number,
            [
                .. list.Entries.Select(entry =>
                    (entry.Label, Expected(entry.Fact.Standing, entry.IsMissing), Why(entry.Fact))
                ),
                .. list.Weather.Select(fact =>
                    (fact.Label, Expected(fact.Standing, isMissing: false), $"{fact.Because} ({fact.Rule.Clause})")
                ),
                (Answers.AnyOther, "not in force", "nothing else was delivered (PS 9.2.1)"),
            ],
            Exercise.IsFleeting(list)
                ? "A warning expires within minutes of this time. Read the list at exactly this time, or leave the check blank."
                : null
        );

    private static string Expected(ExpectedStatus standing, bool isMissing) =>
        standing switch
        {
            ExpectedStatus.InForce => "in force",
            ExpectedStatus.Ended => isMissing ? "not in force; should be missing" : "not in force",
            ExpectedStatus.Current => "not cancelled",
            _ => "either",
        };

    /// <summary>The judge gives an expiry in the scenario's own time, which may have been moved.</summary>
    private static string Why(ExpectedEntry fact)
    {
        var because =
            fact.Rule == LifecycleRules.Expired ? "it has expired"
            : fact.Rule == LifecycleRules.ValidBeforeDate ? "it has yet to expire"
            : fact.Because;
        return fact.Standing == ExpectedStatus.Either
            ? fact.Because
            : $"{because} ({Wording.Clause(fact.Rule.Clause.Cited)})";
    }
}
