using System.Globalization;
using S124.Reports.Pages;
using static S124.Reports.Pages.Widgets;

namespace S124.Reports.Sheets;

/// <summary>The instructions that the printed sheet and the page of steps share.</summary>
internal static class CourseWording
{
    public const string Wipe = "Remove every S-124 warning from the equipment, cancelled ones too.";

    public const string Attest =
        "No check can show these, since they take days. Try them yourself, and answer yes or no. "
        + "While one is blank, the verdict is at best partial.";

    public static Html Instructions(TestCourse course)
    {
        var task = course.IsPacked
            ? "At each check, find each series in the equipment’s list, and copy down its numbers. "
                + "If a row names a scope or an agency that the list does not show, leave the row blank."
            : "At each check, look for each warning in the equipment’s list, and give one of the words below.";
        return Html.Of(
            $"""
            <p class="notice warned">These warnings are test data. Never load them on equipment that is in use for navigation,
            and remove them and the test root afterwards.</p>
            <ol>
            <li>Install <code>{course.RootFile}</code> on the equipment as a trusted root.</li>
            <li>Do the steps in order. Where a step has a time, first set the equipment’s clock to it. Times are UTC.</li>
            <li>To import a set, copy the folder <code>S100_ROOT</code> from inside its folder to an empty USB stick, and have the equipment import it.</li>
            <li>{task} A row that is left blank is skipped, and never passes.</li>
            </ol>
            {Words(course)}
            """
        );
    }

    public static Html Words(TestCourse course) =>
        TableCard(
            ["Write", "When"],
            course.Words.Select(word => new[] { Html.Of($"<b>{word.Word}</b>"), Text(word.Meaning) })
        );

    public static Html Notes(IEnumerable<string?> notes) =>
        Html.Join(notes.OfType<string>().Select(note => Html.Of($"""<p class="notice">{note}</p>""")));

    public static Html Import(SheetLoad load)
    {
        var folders = Html.Join(load.Folders.Select(folder => Html.Of($"<b>{folder}</b>")), ", ");
        var datasets = Wording.Count(load.Datasets, "dataset");
        return load.Folders.Count == 1
            ? Html.Of($"Import the set {folders}, with {datasets}.")
            : Html.Of($"Import these sets one by one, with {datasets} in all: {folders}. Go on if one is refused.");
    }

    /// <summary>Nothing for a step that leaves the clock to run.</summary>
    public static Html? SetClock(SheetStep step)
    {
        if (step.At?.UtcDateTime is not { } time)
        {
            return null;
        }

        var format = time.Second == 0 ? "yyyy-MM-dd HH:mm" : "yyyy-MM-dd HH:mm:ss";
        var shown = time.ToString(format, CultureInfo.InvariantCulture);
        return Html.Of(
            $"""<p class="todo">Set the clock to <time datetime="{time:yyyy-MM-dd'T'HH:mm:ss'Z'}">{shown}</time>.</p>"""
        );
    }
}
