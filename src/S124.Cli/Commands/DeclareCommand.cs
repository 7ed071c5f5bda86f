using System.CommandLine;
using System.Net.Security;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance.Core.Questions;
using S124.Reports;
using S124.Reports.Declarations;
using S124.Results;
using S124.Workflows;
using S124.Workflows.Certifying;

namespace S124.Cli.Commands;

/// <summary><c>s124 declare</c>: a vendor's declaration of conformance, from the results of a whole run.</summary>
internal sealed class DeclareCommand(Terminal terminal, TimeProvider time) : ICliCommand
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
    private readonly Option<string> build = new("--build")
    {
        HelpName = "ID",
        Description = "The build that was tested, such as its commit or the checksum of its installer.",
    };
    private readonly Option<string> tester = new("--tester")
    {
        HelpName = "NAME",
        Description = "Who ran the suite: a person or a test house.",
    };
    private readonly CertificateOptions signing = new("Sign the page with the key of this certificate");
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

    public Command Create()
    {
        var command = new Command(
            Name,
            "Write a declaration of conformance, as HTML and PDF.\n"
                + "Example: s124 declare reports/results.json --profile lifecycle --vendor \"Acme Marine\""
        )
        {
            results,
            profiles,
            vendor,
            build,
            tester,
            signing.Cert,
            signing.Key,
            output,
            browser,
        };
        command.SetAction(Declare);
        return command;
    }

    private int Declare(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(results);
        var run = ResultsJson.Read(path);
        List<string> named = [.. (parsed.GetValue(profiles) ?? []).Distinct()];
        var known = Eligibility.Profiles.Concat(run.Verdicts.Select(verdict => verdict.Profile));
        UsageException.ThrowIfUnknown("profile", named, known);
        var printer = BrowserProgram(parsed);
        var signer = Signer(parsed);

        var declarable = SelfDeclaration.Choose(run, named);
        if (declarable.Profiles.Count == 0)
        {
            var objections = declarable.Objections.DefaultIfEmpty("The run has no profile that can be declared.");
            terminal.Complain($"no declaration was written.\n  {string.Join("\n  ", objections)}");
            return ExitCodes.Failure;
        }

        var claim = new Claim([.. declarable.Profiles], Text(parsed, vendor), SelfDeclaration.Digest(path))
        {
            Build = Text(parsed, build),
            Tester = Text(parsed, tester),
            Signer = signer?.TargetCertificate.Subject,
        };
        var html = DeclarationPage.Render(run, claim, OpenQuestion.Texts);
        if (signer is not null)
        {
            html = DeclarationSignature.Sign(html, signer.TargetCertificate, signer.IntermediateCertificates);
        }

        var outputPath = parsed.GetValue(output) ?? Path.GetDirectoryName(Path.GetFullPath(path))!;
        var folder = OutputFolder.For(outputPath, PdfName);
        var page = folder.Write("declaration.html", html);
        foreach (var objection in declarable.Objections)
        {
            terminal.Out.WriteLine($"Left out: {Visible.Text(objection)}");
        }

        terminal.Out.WriteLine($"Declared: {string.Join(", ", claim.Profiles)}");
        new VerificationOutput(terminal).PrintSummary(run, claim);
        terminal.Out.WriteLine(page);
        WritePdf(printer, page, folder);
        return ExitCodes.Success;
    }

    private static string? Text(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option)?.Trim() is { Length: > 0 } text ? text : null;

    /// <summary>Null without <c>--cert</c>.</summary>
    private SslStreamCertificateContext? Signer(ParseResult parsed)
    {
        if (signing.Read(parsed) is not { } signer)
        {
            return null;
        }

        var certificate = signer.TargetCertificate;
        if (certificate.Subject.Length == 0)
        {
            throw new UsageException("--cert: the certificate has no subject, so it names no signer.");
        }

        var now = time.GetUtcNow();
        if (now < certificate.NotBefore || now > certificate.NotAfter)
        {
            throw new UsageException(
                $"--cert: the certificate is valid only from {Wording.Time(certificate.NotBefore)} "
                    + $"to {Wording.Time(certificate.NotAfter)}."
            );
        }

        return signer;
    }

    /// <summary>Null where no browser is named and none is installed.</summary>
    private string? BrowserProgram(ParseResult parsed)
    {
        if (parsed.GetValue(browser) is not { } given)
        {
            return Browser.Installed();
        }

        return Browser.Find(given) ?? throw new UsageException($"--browser: there is no program '{given}'.");
    }

    private void WritePdf(string? program, string page, OutputFolder folder)
    {
        var (pdf, problem) = program is null
            ? (null, "No Chrome, Edge or Chromium was found; name one with --browser.")
            : Browser.Print(program, page);
        if (pdf is not null)
        {
            terminal.Out.WriteLine(folder.Write(PdfName, pdf));
            return;
        }

        var hasEarlierPdf = File.Exists(Path.Combine(folder.FullPath, PdfName));
        var caution = hasEarlierPdf ? $" The {PdfName} in that folder is from an earlier declaration." : "";
        terminal.Complain($"the HTML is written, but no PDF. {problem} Any browser can print the page.{caution}");
    }
}
