using Microsoft.Playwright;
using S124.Reports.Sheets;
using static Microsoft.Playwright.Assertions;

namespace S124.Reports.Tests;

/// <summary>The page of steps in a real browser.</summary>
[Category("Slow")]
internal sealed class StepsPageTests
{
    private static readonly TestCourse Course = new(
        "The lifecycle profile",
        "test-root.crt",
        "answers.csv",
        "s124 run --answers answers.csv",
        [("none", "No warning is listed.")],
        [
            new SheetPart(
                "A pack",
                ["A note."],
                [
                    new SheetLoad(new DateTimeOffset(2027, 1, 15, 8, 0, 0, TimeSpan.Zero), "01", ["01"], Datasets: 3),
                    new SheetCheck(
                        At: null,
                        "Check 1",
                        [
                            new SheetRow("QAA WZ", ["series", "one", "1", "QAA WZ"]),
                            new SheetRow("=A<b>\"", ["series", "two", "1", "=A<b>\""]),
                            new SheetRow("Other?", ["list", "one", "1", "any other warning"])
                            {
                                Choices = ["no", "yes"],
                            },
                        ],
                        Note: null
                    ),
                ]
            ),
        ],
        [new SheetRow("tester", ["about", "", "", "tester"])],
        [new SheetRow("", ["about", "", "", "edition"], "2.0.0")]
    )
    {
        IsPacked = true,
    };

    [Test]
    public async Task A_tester_goes_on_after_a_reload_and_saves_the_answer_sheet([Values(375, 1280)] int width)
    {
        var options = new BrowserNewContextOptions
        {
            ViewportSize = new() { Width = width, Height = 800 },
        };
        await using var visit = await Chromium.Open(new StepsPage(Course).Render(), options);
        var page = visit.Page;
        await page.GetByLabel("tester").FillAsync("Søren");
        await page.ClickAsync("#next");
        await page.ClickAsync("#next");
        await Expect(page.Locator(".course-step:visible")).ToContainTextAsync("Import the set 01");
        await page.ClickAsync("#next");
        await page.GetByLabel("QAA WZ").FillAsync("41, 43 to 45");
        await page.Keyboard.PressAsync("Enter");
        await page.Keyboard.TypeAsync("none");

        await page.ReloadAsync();

        await Expect(page.Locator("#progress")).ToHaveTextAsync("Step 4 of 5. Blank answers: 1.");
        await page.GetByLabel("Other?").SelectOptionAsync("no");
        var download = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("#save"));
        string[] expected =
        [
            "kind,scenario,check,item,answer,note",
            "about,,,tester,Søren,",
            "series,one,1,QAA WZ,\"41, 43 to 45\",",
            "series,two,1,\"'=A<b>\"\"\",none,",
            "list,one,1,any other warning,no,",
            "about,,,edition,2.0.0,",
        ];
        Assert.That(await File.ReadAllLinesAsync(await download.PathAsync()), Is.EqualTo(expected));
        Assert.That(await visit.AxeFindings(), Is.Empty);
        Assert.That(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), Is.AtMost(width));
        Assert.That(visit.Faults, Is.Empty);
    }
}
