using System.ComponentModel;
using System.Diagnostics;

namespace S124.Cli.Certifying;

/// <summary>An installed Chrome, Edge or Chromium, used as a printer so that the tool needs no PDF library.</summary>
internal static class Browser
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private static readonly string[] Names =
    [
        "google-chrome",
        "google-chrome-stable",
        "chromium",
        "chromium-browser",
        "microsoft-edge",
        "chrome",
        "msedge",
    ];

    /// <summary>A new profile, none of the browser's own traffic, and no name that resolves.</summary>
    private static readonly string[] Offline =
    [
        "--headless",
        "--disable-gpu",
        "--no-first-run",
        "--no-default-browser-check",
        "--no-pdf-header-footer",
        "--disable-extensions",
        "--disable-default-apps",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-breakpad",
        "--disable-domain-reliability",
        "--no-pings",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND",
        "--password-store=basic",
        "--use-mock-keychain",
    ];

    public static string? Installed() =>
        Names.Concat(UsualPlaces()).Select(Find).FirstOrDefault(found => found is not null);

    /// <summary>The full path of a program, given by its path or by its name on the PATH.</summary>
    public static string? Find(string program) =>
        Path.GetFileName(program) != program
            ? File.Exists(program)
                ? Path.GetFullPath(program)
                : null
            : (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
                .Select(folder =>
                    Path.Combine(folder, OperatingSystem.IsWindows() ? Path.ChangeExtension(program, "exe") : program)
                )
                .FirstOrDefault(File.Exists);

    /// <summary>The PDF of a page, or why there is none.</summary>
    public static (byte[]? Pdf, string? Problem) Print(string program, string page)
    {
        // Beside the page, since a browser from a snap has a /tmp of its own.
        var scratch = Directory.CreateDirectory($"{page}.{Environment.ProcessId}.tmp").FullName;
        var pdf = Path.Combine(scratch, "page.pdf");

        // The browser will not start as root with its sandbox, and keeps it for everyone else.
        string[] sandbox = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        var parts = page.Replace('\\', '/')
            .Split('/')
            .Select(part => part.EndsWith(':') ? part : Uri.EscapeDataString(part));
        var address = new UriBuilder("file", "") { Path = string.Join('/', parts) };
        var start = new ProcessStartInfo(
            program,
            [.. Offline, .. sandbox, $"--user-data-dir={scratch}", $"--print-to-pdf={pdf}", address.Uri.AbsoluteUri]
        )
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var process = Process.Start(start)!;
            var lastWords = "";
            process.ErrorDataReceived += (_, line) =>
                lastWords = string.IsNullOrWhiteSpace(line.Data) ? lastWords : line.Data;
            process.BeginOutputReadLine();
            process.BeginErrorReadLine();
            if (!process.WaitForExit(Patience))
            {
                process.Kill(entireProcessTree: true);
                return (null, $"{program} did not finish in {Patience.TotalMinutes} minutes.");
            }

            return File.Exists(pdf) && File.ReadAllBytes(pdf) is var bytes && bytes.AsSpan().StartsWith("%PDF"u8)
                ? (bytes, null)
                : (null, $"{program} printed nothing, and exited with {process.ExitCode}. {lastWords}".TrimEnd());
        }
        catch (Win32Exception refusal)
        {
            return (null, $"{refusal.Message}.");
        }
        finally
        {
            Remove(scratch);
        }
    }

    /// <summary>The browser's helpers may hold its profile for a moment after it has ended.</summary>
    private static void Remove(string folder, int tries = 20)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception busy) when (busy is IOException or UnauthorizedAccessException)
        {
            if (tries > 0)
            {
                Thread.Sleep(100);
                Remove(folder, tries - 1);
            }
        }
    }

    private static IEnumerable<string> UsualPlaces() =>
        OperatingSystem.IsWindows()
            ? from root in new[]
            {
                Environment.SpecialFolder.ProgramFiles,
                Environment.SpecialFolder.ProgramFilesX86,
                Environment.SpecialFolder.LocalApplicationData,
            }
            from program in (string[])
                [@"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe"]
            select Path.Combine(Environment.GetFolderPath(root), program)
            : from name in (string[])["Google Chrome", "Microsoft Edge", "Chromium"]
            select $"/Applications/{name}.app/Contents/MacOS/{name}";
}
