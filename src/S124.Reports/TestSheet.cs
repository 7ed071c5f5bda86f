using System.Globalization;
using S124.Reports.Pages;
using static S124.Reports.Pages.Widgets;

namespace S124.Reports;

/// <summary>
/// The page that a tester prints and takes to the equipment: what to load and when, and what the list then has to show.
/// </summary>
/// <param name="Words">The answers that may be given, and what each means.</param>
/// <param name="Command">Judges the answers.</param>
internal sealed record TestSheet(
    string Title,
    string RootFile,
    string AnswerFile,
    string Command,
    IReadOnlyList<(string Word, string Meaning)> Words,
    IReadOnlyList<SheetScenario> Scenarios
)
{
    public string Render()
    {
        var html = Section("before", "Before you start", Instructions());
        foreach (var (index, scenario) in Scenarios.Index())
        {
            var number = index + 1;
            html.Add($"{Section($"scenario-{number}", $"{number}. {scenario.Name}", Scenario(scenario))}");
        }

        return new Page("Test sheet", Title) { Styles = ["sheet.css"] }.Render(html);
    }

    private Html Instructions()
    {
        var command = Widgets.Command(Command);
        var words = Words.Select(word => new[] { Html.Of($"<b>{word.Word}</b>"), Text(word.Meaning) });
        return Html.Of(
            $"""
            <p class="notice warned">These warnings are test data. Never load them on equipment that is in use for navigation,
            and remove them and the test root afterwards.</p>
            <p class="blanks"><span>Equipment</span><span>Version</span><span>Tester</span></p>
            <ol>
            <li>Install <code>{RootFile}</code> on the equipment as a trusted root.</li>
            <li>Do the steps in order. Set the equipment’s clock to each step’s time, which is UTC.</li>
            <li>To load a set, copy the folder <code>S100_ROOT</code> from inside it to an empty USB stick.</li>
            <li>At each check, write one of the words below for every row. A row that is left blank is skipped, and never passes.</li>
            <li>Copy the answers into <code>{AnswerFile}</code>, and have them judged in its folder: {command}</li>
            </ol>
            {TableCard(["Write", "When"], words)}
            """
        );
    }

    private static Html Scenario(SheetScenario scenario)
    {
        var notes = scenario.Notes.Select(note => Html.Of($"""<p class="notice">{note}</p>"""));
        return Html.Of($"""<p class="quiet"><code>{scenario.Id}</code></p>{Html.Join(notes)}""")
            .Add($"""<p class="todo">Remove every S-124 warning from the equipment, cancelled ones too.</p>""")
            .Add($"{Html.Join(scenario.Steps.Select(Step))}");
    }

    private static Html Step(SheetStep step) =>
        step switch
        {
            SheetLoad load => Load(load),
            SheetCheck check => Check(check),
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        };

    private static Html Load(SheetLoad load) =>
        Html.Of($"""<p class="todo">{Time(load.At)} Load set <b>{load.Folder}</b>: {load.Contents}.</p>""");

    private static Html Check(SheetCheck check)
    {
        var note = check.Note is null ? null : Html.Of($"""<p class="notice warned">{check.Note}</p>""");
        return Html.Of(
            $"""
            <div class="check"><h3>{Time(check.At)} Check {check.Number}</h3>
            {note}
            {TableCard(["Warning", "Expected", "Why", "Seen"], check.Rows.Select(Cells))}</div>
            """
        );
    }

    private static Html[] Cells((string Label, string Expected, string Why) row) =>
        [Text(row.Label), Html.Of($"<b>{row.Expected}</b>"), Text(row.Why), new Html()];

    private static Html Time(DateTimeOffset time)
    {
        var shown = time.UtcDateTime.ToString(
            time.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss",
            CultureInfo.InvariantCulture
        );
        return Html.Of($"""<time datetime="{time.UtcDateTime:yyyy-MM-dd'T'HH:mm:ss'Z'}">{shown}</time>""");
    }
}
