using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using S124.Reports.Pages;
using static S124.Reports.Pages.Widgets;

namespace S124.Reports.Sheets;

/// <summary>
/// The page that walks a tester through a course, one step at a time. <c>steps.js</c> keeps the answers in the browser,
/// and saves them as the answer sheet.
/// </summary>
internal sealed class StepsPage(TestCourse course)
{
    private int fieldCount;

    public string Render()
    {
        List<Html> steps =
        [
            Step("Before you start", CourseWording.Instructions(course).Add($"{Fields(course.About)}")),
            .. course.Parts.Index().SelectMany(part => StepsOf(part.Item, part.Index + 1)),
        ];
        if (course.Checklist.Count > 0)
        {
            steps.Add(Step("Checklist", Html.Of($"<p>{CourseWording.Attest}</p>{Fields(course.Checklist)}")));
        }

        steps.Add(Step("Have the answers judged", LastStep()));
        var body = Html.Of($"{Html.Join(steps, "\n")}{Html.Join(course.Fixed.Select(Hidden))}");
        var words = Html.Of($"<details><summary>What to write</summary>{CourseWording.Words(course)}</details>");
        var main = Html.Of(
            $"""
            <noscript><p class="notice warned">This page needs scripts. Without them, print sheet.html.</p></noscript>
            <div id="course" data-course="{Digest(body)}" data-file="{course.AnswerFile}">
            <div class="controls"><button id="back">Back</button><button id="next">Next</button>
            <select id="jump" aria-label="Go to a step"></select><button id="save">Save {course.AnswerFile}</button>
            <span id="progress" class="quiet" role="status"></span></div>
            <p id="unkept" class="notice warned" hidden>This browser does not keep the answers. Save them before you close the page.</p>
            {body}
            {words}
            </div>
            """
        );
        return new Page("Test steps", course.Title) { Styles = ["sheet.css"], Scripts = ["steps.js"] }.Render(main);
    }

    /// <summary>Names the course in the browser's storage, so that another export starts blank.</summary>
    private static string Digest(Html body) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{body}")))[..16];

    private static Html Step(string heading, Html content) =>
        Html.Of($"""<section class="course-step" hidden><h2 tabindex="-1">{heading}</h2>{content}</section>""");

    private static string KeyOf(SheetRow row) =>
        new JsonArray([.. row.Key.Select(cell => (JsonNode)cell)]).ToJsonString();

    private static Html Hidden(SheetRow row) =>
        Html.Of($"""<input type="hidden" data-key="{KeyOf(row)}" value="{row.Answer}">""");

    private Html LastStep() =>
        Html.Of(
            $"""
            <p id="blanks"></p>
            <p>Save <code>{course.AnswerFile}</code> with the button above, put it in place of the blank one, and run in its folder:</p>
            {Command(course.Command)}
            """
        );

    private IEnumerable<Html> StepsOf(SheetPart part, int number)
    {
        var wipe = CourseWording.Notes(part.Notes).Add($"""<p class="todo">{CourseWording.Wipe}</p>""");
        yield return Step($"{number}. {part.Name}", wipe);
        foreach (var step in part.Steps)
        {
            var clock = CourseWording.SetClock(step);
            yield return step switch
            {
                SheetLoad load => Step(
                    $"Stick {load.Stick}",
                    Html.Of($"""{clock}<p class="todo">{CourseWording.Import(load)}</p>""")
                ),
                SheetCheck check => Step(
                    check.Name,
                    Html.Of($"{clock}{CourseWording.Notes([check.Note])}{Fields(check.Rows)}")
                ),
                _ => throw new ArgumentOutOfRangeException(nameof(part)),
            };
        }
    }

    private Html Fields(IEnumerable<SheetRow> rows) =>
        Html.Of($"""<div class="card fields">{Html.Join(rows.Select(Field))}</div>""");

    private Html Field(SheetRow row)
    {
        var id = $"field-{++fieldCount}";
        var label = Html.Of($"""<label for="{id}">{row.Label}</label>""");
        if (row.Choices.Count == 0)
        {
            return label.Add($"""<input id="{id}" data-key="{KeyOf(row)}" value="{row.Answer}" autocomplete="off">""");
        }

        var options = Html.Join(row.Choices.Prepend("").Select(choice => Html.Of($"<option>{choice}</option>")));
        return label.Add($"""<select id="{id}" data-key="{KeyOf(row)}">{options}</select>""");
    }
}
