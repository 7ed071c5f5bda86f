using S124.Checks;

namespace S124.Workflows.Fuzzing.Datasets;

/// <summary>
/// One fault that can be put into an S-412 dataset, with the check and the clause of the guide that it breaks.
/// </summary>
internal sealed record WeatherDefect(string CheckId, string Clause, string Fault, string Pattern, string Replacement)
{
    public static IReadOnlyList<WeatherDefect> All { get; } =
    [
        new("100_0003", "S-412 2.4.1", "A warning has no surface.", "(?s)<geometry>.*?</geometry>", ""),
        new(
            "S124_Dev0103",
            "S-412 2.4.2",
            "A warning has no cancellationDate.",
            "<cancellationDate>.*?</cancellationDate>",
            ""
        ),
        new("S124_Dev0103", "S-412 2.4.2", "A warning has no period.", "(?s)<fixedDateRange>.*?</fixedDateRange>", ""),
        new(
            "S124_Dev0103",
            "S-412 3.2",
            "An ice accretion warning has no rate.",
            "<iceAccretionRate .*?</iceAccretionRate>",
            ""
        ),
        new(
            "S124_Dev0125",
            "S-412 3",
            "A warning has two numbers.",
            "<weatherWarningNumber>.*?</weatherWarningNumber>",
            "$0$0"
        ),
        new("time-not-utc", "S-412 2.4.2", "An issueDate is an hour ahead of UTC.", "Z(?=</issueDate>)", "+01:00"),
        new(
            "100_0005",
            "S-412 4.4",
            "A wave height is not listed.",
            "(?<=Threshold code=\")[^<]+",
            "6\">greater than twenty metres"
        ),
        new(
            "s412-text-too-long",
            "S-412 4.5",
            "A text has more than 300 characters.",
            "(?=</text>)",
            string.Concat(Enumerable.Repeat(" KEEP CLEAR.", 26))
        ),
        new("language-code", "S-412 4.6", "A language is written with two letters.", "(?<=<language>en)g", ""),
        new("100_0006", "S-412 4.17", "A cancellationDate has no time.", "T[^<>]*(?=</cancellationDate>)", ""),
    ];

    public Check Check => CheckList.Find(CheckId)[0];
}
