using System.ComponentModel;
using System.Diagnostics;

namespace S124.Workflows.Certifying;

/// <summary>An installed Chrome, Edge or Chromium, used as a printer so that the tool needs no PDF library.</summary>
internal static class Browser
{
    private const int RemovalTries = 20;

    private static readonly TimeSpan TimeLimit = TimeSpan.FromMinutes(3);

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

    /// <summary>These flags turn off the browser's own network traffic, and make every host name fail.</summary>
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
    public static string? Find(string program)
    {
        var isPath = Path.GetFileName(program) != program;
        if (isPath)
        {
            return File.Exists(program) ? Path.GetFullPath(program) : null;
        }

        var fileName = OperatingSystem.IsWindows() ? Path.ChangeExtension(program, "exe") : program;
        var searchPath = Environment.GetEnvironmentVariable("PATH") ?? "";
        var folders = searchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return folders.Select(folder => Path.Combine(folder, fileName)).FirstOrDefault(File.Exists);
    }

    /// <summary>The PDF of a page, or why there is none.</summary>
    public static (byte[]? Pdf, string? Problem) Print(string program, string page)
    {
        // The browser's profile lies beside the page, since a browser from a snap has a /tmp of its own.
        var profile = Directory.CreateDirectory(OutputFolder.TemporaryName(page)).FullName;
        try
        {
            return Print(program, page, profile);
        }
        catch (Win32Exception refusal)
        {
            return (null, $"{refusal.Message}.");
        }
        finally
        {
            Remove(profile);
        }
    }

    private static (byte[]? Pdf, string? Problem) Print(string program, string page, string profile)
    {
        var pdf = Path.Combine(profile, "page.pdf");

        // The browser will not start as root with its sandbox. Every other user keeps the sandbox.
        string[] sandbox = OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];
        string[] arguments = [.. Offline, .. sandbox, $"--user-data-dir={profile}", $"--print-to-pdf={pdf}", Url(page)];
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start)!;
        var lastError = "";
        process.ErrorDataReceived += (_, line) =>
            lastError = string.IsNullOrWhiteSpace(line.Data) ? lastError : line.Data;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        if (!process.WaitForExit(TimeLimit))
        {
            process.Kill(entireProcessTree: true);
            return (null, $"{program} did not finish in {TimeLimit.TotalMinutes} minutes.");
        }

        var bytes = File.Exists(pdf) ? File.ReadAllBytes(pdf) : [];
        return bytes.AsSpan().StartsWith("%PDF"u8)
            ? (bytes, null)
            : (null, $"{program} printed nothing, and exited with {process.ExitCode}. {lastError}".TrimEnd());
    }

    private static string Url(string path)
    {
        var segments = path.Replace('\\', '/').Split('/');

        // A segment that ends in a colon is a drive of Windows.
        var escaped = segments.Select(segment => segment.EndsWith(':') ? segment : Uri.EscapeDataString(segment));
        return new UriBuilder("file", "") { Path = string.Join('/', escaped) }
            .Uri
            .AbsoluteUri;
    }

    /// <summary>The browser's child processes may keep its profile open for a moment after it has ended.</summary>
    private static void Remove(string profile)
    {
        for (var attempt = 0; attempt < RemovalTries; attempt++)
        {
            try
            {
                Directory.Delete(profile, recursive: true);
                return;
            }
            catch (Exception busy) when (busy is IOException or UnauthorizedAccessException)
            {
                Thread.Sleep(100);
            }
        }
    }

    private static IEnumerable<string> UsualPlaces()
    {
        if (!OperatingSystem.IsWindows())
        {
            string[] applications = ["Google Chrome", "Microsoft Edge", "Chromium"];
            return applications.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}");
        }

        Environment.SpecialFolder[] roots =
        [
            Environment.SpecialFolder.ProgramFiles,
            Environment.SpecialFolder.ProgramFilesX86,
            Environment.SpecialFolder.LocalApplicationData,
        ];
        string[] programs = [@"Google\Chrome\Application\chrome.exe", @"Microsoft\Edge\Application\msedge.exe"];
        return from root in roots
            from program in programs
            select Path.Combine(Environment.GetFolderPath(root), program);
    }
}
