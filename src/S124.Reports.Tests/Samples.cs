using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using S124.Results;

namespace S124.Reports.Tests;

/// <summary>Made-up results that hold every kind of thing that a report shows.</summary>
internal static class Samples
{
    public const string Dataset = "\uFEFF<Dataset>\r\n  <text>WRECK AT 51°N & ADRIFT</text>\r\n</Dataset>";

    /// <summary>
    /// What ends an element, an attribute, a comment, a code span or a table cell, and then what no XML may hold.
    /// </summary>
    public const string Markup =
        "</pre></script></title>--><img src=x id=injected>\"' id=\"injected\" &amp; ]]> ``*a* | [b](c) @d \\ \u001b[31m\0\u202E\uFFFF";

    public const string MarkupAsSeen =
        "</pre></script></title>--><img src=x id=injected>\"' id=\"injected\" &amp; ]]> ``*a* | [b](c) @d \\ ␛[31m␀\\u202E\\uFFFF";

    public static readonly byte[] Binary = [0x50, 0x4B, 0xFF, 0x00, 0xFE];

    public static DateTimeOffset March(int day) => new(2026, 3, day, 0, 0, 0, TimeSpan.Zero);

    public static IHtmlDocument Parse(string html) => new HtmlParser().ParseDocument(html);

    public static Exhibits Voyage { get; } =
        new(
            new Timeline(
                [
                    new("NAVAREA I", "NAVAREA I 41/26", BarKind.Warning, March(1), [March(1)], March(3)),
                    new("NAVAREA I", "NAVAREA I 42/26", BarKind.Warning, March(1), [March(1), March(7)]),
                    new("NAVAREA I", "NAVAREA I 43/26", BarKind.Cancellation, March(3), []),
                ],
                [new("NAVAREA I", March(2), March(7))],
                [new(0, March(1), []), new(1, March(9), ["NAVAREA I 41/26"])]
            ),
            [
                new("41/26", "POLYGON((1 51,2 51,2 52,1 51))", ShapeKind.Warning),
                new("route", "LINESTRING(0 50,3 53)", ShapeKind.Route),
            ],
            [new("FF2FF1212", "FF2F01212")]
        );

    public static ScenarioResult Scenario(
        string id,
        Outcome outcome,
        string role = "receiver",
        string clause = "9.3"
    ) =>
        new(
            id,
            $"The story of {id}",
            "Cancelling",
            "features/cancelling.feature",
            7,
            role,
            [role == "receiver" ? "lifecycle" : role],
            false,
            outcome,
            [clause],
            [$"@id:{id}"],
            "digest",
            [
                new(
                    "Given ",
                    "NAVAREA I issues 41/26",
                    [
                        ["warning", "text"],
                        ["41/26", "WRECK"],
                    ],
                    Sent: [new("S-124/124XX00A1.GML", "text"), new("BROKEN.GML", "binary")]
                ),
                new("Then ", "41/26 is in force"),
            ],
            outcome is Outcome.Skipped or Outcome.Error
                ? []
                : [new(1, "stays", clause, Level.Must, outcome, "41/26 is in force")],
            $"s124 run --tags @id:{id}",
            0.25
        );

    public static ScenarioResult Broken(
        string id,
        string rule,
        Harm harm,
        Outcome outcome = Outcome.Failed,
        string clause = "9.3"
    ) =>
        Scenario(id, outcome, clause: clause) with
        {
            Assertions =
            [
                new(
                    1,
                    rule,
                    clause,
                    outcome == Outcome.Failed ? Level.Must : Level.Should,
                    outcome,
                    "41/26 is in force",
                    "it is not listed",
                    $"The rule {rule}.",
                    Harm: harm
                ),
            ],
        };

    public static RunResults Run(params ScenarioResult[] scenarios) =>
        new(
            1,
            new("1.0.0", "abc123"),
            "2.0.0",
            new("acme", "1.2", ["receiver", "geometry"], ["clock"], ["2.0.0"], ["S-124"]),
            new(true, March(10), 1.5, "s124 run", []),
            ProfileVerdict.Of(scenarios, []),
            scenarios,
            new Dictionary<string, StoredFile> { ["text"] = new(Dataset), ["binary"] = StoredFile.Of(Binary) }
        );

    /// <summary>128 scenarios, of every outcome.</summary>
    public static RunResults Mixed() =>
        Run([
            .. Enumerable.Range(1, 120).Select(number => Scenario($"outline/row {number}", Outcome.Passed)),
            Broken("revived", "stays-ended", Harm.DeadWarningShown) with
            {
                Exhibits = Voyage,
            },
            Broken("revived-again", "stays-ended", Harm.DeadWarningShown),
            Broken("dropped", "age-never-cancels", Harm.LiveWarningHidden, clause: "9.2.1"),
            Broken("purged", "keeps-cancelled", Harm.Other, Outcome.Warned, "11.1.3"),
            Scenario("crash", Outcome.Error) with
            {
                Reason = "The adapter exited with code 3.",
                Log = "\nTraceback: KeyError",
            },
            Scenario("instant", Outcome.Open) with
            {
                Reading = "cancellation-instant=no",
            },
            Scenario("touching", Outcome.Passed, "geometry", "S-100 7") with
            {
                Provisional = true,
                Exhibits = Voyage,
            },
            Scenario("unread", Outcome.Skipped, "reader") with
            {
                Reason = "The adapter does not declare the role reader.",
            },
        ]);

    /// <summary>A run in which every text is this one.</summary>
    public static RunResults Everywhere(string text)
    {
        var failed = new ScenarioResult(
            text,
            text,
            text,
            text,
            1,
            text,
            [text],
            false,
            Outcome.Failed,
            [text],
            [text],
            text,
            [
                new(
                    text,
                    text,
                    [
                        [text],
                        [text],
                    ],
                    text,
                    [new(text, text)]
                ),
            ],
            [new(0, text, text, Level.Must, Outcome.Failed, text, text, text, text, Harm.Other)],
            text,
            0,
            $"{text}={text}".Replace(' ', '/'),
            text,
            text,
            new(
                new([new(text, text, BarKind.Warning, March(1), [])], [new(text)], [new(0, March(2), [text])]),
                [new(text, "POINT(1 2)", ShapeKind.A)],
                [new(text, "<<<\"\"\"&&&")]
            )
        );
        ScenarioResult[] scenarios =
        [
            failed,
            failed with
            {
                Id = "error",
                Outcome = Outcome.Error,
            },
            failed with
            {
                Id = "packed",
                Outcome = Outcome.Skipped,
                Assertions = [],
            },
        ];
        LeftOutScenario[] leftOut = [new(text, [text])];
        return new RunResults(
            1,
            new(text, text),
            text,
            new(text, "", [text], [text], [text], [text]),
            new(false, March(1), 0, text, leftOut, text, text, 1, text),
            ProfileVerdict.Of(scenarios, leftOut),
            scenarios,
            new Dictionary<string, StoredFile> { [text] = new(text) }
        );
    }
}
