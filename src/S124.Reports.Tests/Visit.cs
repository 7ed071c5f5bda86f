using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace S124.Reports.Tests;

/// <summary>
/// An open page, and whatever it did that no page may do: a console error, an exception or a request.
/// </summary>
internal sealed class Visit : IAsyncDisposable
{
    private readonly ScratchFolder folder = new();

    public Visit(IPage page, string html)
    {
        Page = page;
        Address = new Uri(folder.Write("index.html", html)).AbsoluteUri;
        page.Console += (_, message) => Note(message.Type is "error" or "warning", message.Text);
        page.PageError += (_, error) => Note(true, error);
        page.Request += (_, request) =>
            Note(
                request.Url != Address && !request.Url.StartsWith("blob:", StringComparison.Ordinal),
                $"requested {request.Url}"
            );
    }

    public IPage Page { get; }

    public string Address { get; }

    public List<string> Faults { get; } = [];

    public async Task<IEnumerable<string>> AxeFindings() =>
        (await Page.RunAxe()).Violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}");

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        folder.Dispose();
    }

    private void Note(bool isFault, string what)
    {
        if (isFault)
        {
            Faults.Add(what);
        }
    }
}
