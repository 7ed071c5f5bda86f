using S124.Reports.Pages;
using static S124.Reports.Pages.Widgets;

namespace S124.Reports.Sheets;

/// <summary>The page that a tester prints and takes to the equipment.</summary>
internal sealed class TestSheet(TestCourse course)
{
    public string Render()
    {
        var before = Html.Of(
            $"""
            <p class="blanks"><span>Equipment</span><span>Version</span><span>Tester</span></p>
            {CourseWording.Instructions(course)}
            <p>Afterwards, copy the answers into <code>{course.AnswerFile}</code>, and have them judged in its folder:</p>
            {Command(course.Command)}
            """
        );
        var html = Section("before", "Before you start", before);
        foreach (var (index, part) in course.Parts.Index())
        {
            html.Add($"{Section($"part-{index + 1}", $"{index + 1}. {part.Name}", Part(part))}");
        }

        if (course.Checklist.Count > 0)
        {
            var table = Blanks("You attest that", "Write yes or no", course.Checklist);
            html.Add($"{Section("checklist", "Checklist", Html.Of($"<p>{CourseWording.Attest}</p>{table}"))}");
        }

        return new Page("Test sheet", course.Title) { Styles = ["sheet.css"] }.Render(html);
    }

    /// <summary>A browser repeats the headings on each printed page.</summary>
    private static Html Blanks(string subject, string answer, IEnumerable<SheetRow> rows) =>
        Html.Of(
            $"""<div class="check">{TableCard([subject, answer], rows.Select(row => new[] { Text(row.Label), new Html() }))}</div>"""
        );

    private Html Part(SheetPart part) =>
        CourseWording
            .Notes(part.Notes)
            .Add($"""<p class="todo">{CourseWording.Wipe}</p>""")
            .Add($"{Html.Join(part.Steps.Select(step => Html.Of($"{CourseWording.SetClock(step)}{Step(step)}")))}");

    private Html Step(SheetStep step) =>
        step switch
        {
            SheetLoad load => Html.Of($"""<p class="todo">{CourseWording.Import(load)}</p>"""),
            SheetCheck check => Check(check),
            _ => throw new ArgumentOutOfRangeException(nameof(step)),
        };

    private Html Check(SheetCheck check)
    {
        var answer = course.IsPacked
            ? "Write the numbers in force, or none"
            : $"Write {string.Join(", ", course.Words.Select(word => word.Word))}";
        return Html.Of($"<h3>{check.Name}</h3>{CourseWording.Notes([check.Note])}")
            .Add($"{Blanks(check.Name, answer, check.Rows)}");
    }
}
