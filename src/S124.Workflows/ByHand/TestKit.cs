using System.Globalization;
using System.Text;
using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Reports.Sheets;
using S124.Signatures;

namespace S124.Workflows.ByHand;

/// <summary>
/// All that a tester takes to the equipment: the numbered sticks, the root certificate to install, the steps as a page
/// and as a sheet to print, and the answer sheet.
/// </summary>
/// <param name="mostSticks">Gives the width of their numbers, so that the folders sort in order.</param>
internal sealed class TestKit(KitSettings settings, int mostSticks)
{
    public const string SheetFile = "sheet.html";
    public const string StepsFile = "steps.html";
    public const string AnswerFile = "answers.csv";

    private readonly List<SetFile> sets = [];
    private readonly string numberFormat = new('0', Math.Max(2, $"{mostSticks}".Length));
    private int stickCount;

    public static SheetRow Asked(AnswerRow row, string? label = null) =>
        new(label ?? row.Item, [row.Kind, row.Scenario, row.Check, row.Item], row.Answer);

    /// <summary>Puts on one stick the sets that are imported between two checks.</summary>
    public SheetLoad AddStick(IReadOnlyList<ReceiveRequest> deliveries, DateTimeOffset? at)
    {
        var stick = (++stickCount).ToString(numberFormat, CultureInfo.InvariantCulture);
        List<string> folders = [];
        foreach (var (index, delivery) in deliveries.Index())
        {
            folders.Add(deliveries.Count == 1 ? stick : $"{stick}/{index + 1:00}");
            sets.AddRange(delivery.Files.Select(file => new SetFile($"{folders[^1]}/{file.Path}", file.Bytes)));
        }

        var datasets = deliveries
            .SelectMany(delivery => delivery.Files)
            .Count(file => SetPath.Name(file.Path) is not (SetPath.Catalogue or SetPath.CatalogueSignature));
        return new SheetLoad(at, stick, folders, datasets);
    }

    /// <param name="scenarios">All that the answers are to be judged by.</param>
    public TestCourse Course(string title, IReadOnlyList<SheetPart> parts, IEnumerable<Scenario> scenarios)
    {
        var features = settings.Features.SelectMany(path => new[] { "--features", Path.GetFullPath(path) });
        return new TestCourse(
            title,
            TestAuthority.RootFile,
            AnswerFile,
            ShellCommand.Of(["run", "--answers", AnswerFile, .. features]),
            [.. Answers.Vocabulary.Select(entry => (entry.Words[0], entry.Meaning))],
            parts,
            [.. Answers.AboutTheTest.Select(row => Asked(row))],
            [.. Answers.OfExport(scenarios, settings.Edition).Select(row => Asked(row))]
        );
    }

    public IReadOnlyList<SetFile> Files(TestCourse course)
    {
        var rows = course.Rows.Select(row => new AnswerRow(row.Key[0], row.Key[1], row.Key[2], row.Key[3], row.Answer));
        return
        [
            .. sets,
            new SetFile(TestAuthority.RootFile, Encoding.UTF8.GetBytes(settings.Authority.Root.Pem)),
            new SetFile(SheetFile, Encoding.UTF8.GetBytes(new TestSheet(course).Render())),
            new SetFile(StepsFile, Encoding.UTF8.GetBytes(new StepsPage(course).Render())),
            new SetFile(AnswerFile, AnswerSheet.Write(rows)),
        ];
    }
}

/// <param name="Profile">The profile that the scenarios were chosen for, if they were.</param>
/// <param name="Start">The time that the first step is moved to. Null leaves the dates as they are.</param>
/// <param name="Features">The user's own feature files, which judging the answers needs again.</param>
/// <param name="NeedsEveryScenario">Whether a scenario that cannot be done by hand is an error.</param>
internal sealed record KitSettings(
    TestAuthority Authority,
    string Edition,
    string? Profile,
    DateTimeOffset? Start,
    IReadOnlyList<string> Features,
    bool NeedsEveryScenario
);

/// <param name="Scenarios">The count of those that the answers are judged by.</param>
/// <param name="LeftOut">The scenarios that cannot be done by hand.</param>
internal sealed record ExportedKit(
    TestCourse Course,
    IReadOnlyList<SetFile> Files,
    int Scenarios,
    IReadOnlyList<Scenario> LeftOut
);
