using Microsoft.Playwright;

namespace S124.Reports.Tests;

/// <summary>The installed browser, started once for all the tests that need it.</summary>
[SetUpFixture]
internal sealed class Chromium
{
    private static readonly Lazy<Task<IPlaywright>> Driver = new(Playwright.CreateAsync);
    private static readonly Lazy<Task<IBrowser>> Browser = new(Launch);

    /// <summary>Opens a page from a file, as its reader does.</summary>
    public static async Task<Visit> Open(string html, BrowserNewContextOptions options, string fragment = "")
    {
        // Each test asks for itself, so that each is skipped where there is no browser.
        FindProgram();
        var browser = await Browser.Value;
        var context = await browser.NewContextAsync(options);
        var visit = new Visit(await context.NewPageAsync(), html);
        await visit.Page.GotoAsync(visit.Address + fragment);
        return visit;
    }

    [OneTimeSetUp]
    public void AllowForABusyMachine() => Assertions.SetDefaultExpectTimeout(30_000);

    [OneTimeTearDown]
    public async Task Close()
    {
        if (Browser.IsValueCreated && Browser.Value.IsCompletedSuccessfully)
        {
            await (await Browser.Value).CloseAsync();
        }

        if (Driver.IsValueCreated && Driver.Value.IsCompletedSuccessfully)
        {
            (await Driver.Value).Dispose();
        }
    }

    private static string FindProgram() =>
        Prerequisite.Program("chromium", "chromium-browser", "google-chrome", "chrome", "msedge");

    private static async Task<IBrowser> Launch()
    {
        var options = new BrowserTypeLaunchOptions
        {
            ExecutablePath = FindProgram(),
            Args = ["--disable-gpu", "--disable-quic"],
        };
        var driver = await Driver.Value;
        return await driver.Chromium.LaunchAsync(options);
    }
}
