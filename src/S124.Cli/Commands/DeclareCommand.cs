using System.CommandLine;
using System.Security.Cryptography;
using S124.Cli.Certifying;
using S124.Cli.Output;
using S124.Reports;
using S124.Reports.Declarations;
using S124.Results;
using S124.Workflows;
using S124.Workflows.Certifying;

namespace S124.Cli.Commands;

/// <summary><c>s124 declare</c>: a vendor's declaration of conformance, from the results of a whole run.</summary>
internal sealed class DeclareCommand(Terminal terminal) : ICliCommand
{
    private const string PdfName = "declaration.pdf";

    private readonly Argument<string> results = new("RESULTS.json")
    {
        Description = "The results.json of a whole run.",
    };
    private readonly Option<string[]> profiles = new("--profile")
    {
        HelpName = "PROFILE",
        Description = "The profile to declare. May be repeated. By default, each that conforms.",
    };
    private readonly Option<string> vendor = new("--vendor")
    {
        HelpName = "NAME",
        Description = "Who makes the declaration.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "Where to write. The default is the folder of the results file.",
    };
    private readonly Option<string> browser = new("--browser")
    {
        HelpName = "PROGRAM",
        Description = "The Chrome, Edge or Chromium that prints the PDF. By default one is looked for.",
    };

    public string Name => "declare";

    public static string Digest(string path)
    {
        using var file = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(file));
    }

    public Command Create()
    {
        var command = new Command(
            Name,
            "Write a declaration of conformance, as HTML and PDF.\nExample: s124 declare reports/results.json --profile lifecycle --vendor \"Acme Marine\""
        )
        {
            results,
            profiles,
            vendor,
            output,
            browser,
        };
        command.SetAction(Declare);
        return command;
    }

    private int Refuse(IEnumerable<string> objections)
    {
        terminal.Error.WriteLine(
            $"s124: no declaration was written.\n{string.Join('\n', objections.Select(objection => $"  {Visible.Text(objection)}"))}"
        );
        return ExitCodes.Failure;
    }

    private void Print(string? program, string page, OutputFolder folder)
    {
        var (pdf, problem) = program is null
            ? (null, "No Chrome, Edge or Chromium was found; name one with --browser.")
            : Browser.Print(program, page);
        if (pdf is not null)
        {
            terminal.Out.WriteLine(folder.Write([(PdfName, pdf)])[0]);
            return;
        }

        var stale = File.Exists(Path.Combine(Path.GetDirectoryName(page)!, PdfName))
            ? $" The {PdfName} in that folder is from an earlier declaration."
            : "";
        terminal.Error.WriteLine(
            Visible.Text($"s124: the HTML is written, but no PDF. {problem} Any browser can print the page.{stale}")
        );
    }

    private int Declare(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(results);
        var run = ResultsJson.Read(path);
        List<string> named = [.. (parsed.GetValue(profiles) ?? []).Distinct()];
        UsageException.ThrowIfUnknown(
            "profile",
            named,
            Eligibility.Profiles.Concat(run.Verdicts.Select(verdict => verdict.Profile))
        );
        var program = parsed.GetValue(browser) is { } given
            ? Browser.Find(given) ?? throw new UsageException($"--browser: there is no program '{given}'.")
            : Browser.Installed();
        if (Eligibility.Objection(run) is { } objection)
        {
            return Refuse([objection]);
        }

        var tested = Eligibility.Profiles.Where(profile =>
            run.Verdicts.Any(verdict => verdict.Profile == profile && run.Concerns(verdict))
        );
        var judged = (named.Count > 0 ? named : tested)
            .Select(profile => (Profile: profile, Objection: Eligibility.Objection(run, profile)))
            .ToList();
        var objections = judged.Select(one => one.Objection).OfType<string>().ToList();
        if (objections.Count == judged.Count || (named.Count > 0 && objections.Count > 0))
        {
            return Refuse(objections.DefaultIfEmpty("The run has no profile that can be declared."));
        }

        var declarer = parsed.GetValue(vendor)?.Trim() is { Length: > 0 } name ? name : null;
        var claim = new Claim(
            [.. judged.Where(one => one.Objection is null).Select(one => one.Profile)],
            declarer,
            Digest(path)
        );
        var folder = new OutputFolder(parsed.GetValue(output) ?? Path.GetDirectoryName(Path.GetFullPath(path))!);
        var page = folder.Write("declaration.html", DeclarationPage.Render(run, claim));
        objections.ForEach(reason => terminal.Out.WriteLine($"Left out: {Visible.Text(reason)}"));
        terminal.Out.WriteLine($"Declared: {string.Join(", ", claim.Profiles)}\n{page}");
        Print(program, page, folder);
        return ExitCodes.Success;
    }
}
