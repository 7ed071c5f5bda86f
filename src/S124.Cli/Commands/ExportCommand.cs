using System.CommandLine;
using S124.Adapters;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Model;
using S124.Reports;
using S124.Reports.Sheets;
using S124.Signatures;
using S124.Workflows;
using S124.Workflows.ByHand;
using S124.Workflows.ByHand.Producers;
using S124.Workflows.Exporting;

namespace S124.Cli.Commands;

/// <summary><c>s124 export</c>: scenarios for equipment that has no adapter, or for another test runner.</summary>
internal sealed class ExportCommand(Terminal terminal, TimeProvider time) : ICliCommand
{
    private readonly Argument<string[]> ids = new("ID")
    {
        Description = "Scenarios to export, by id.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<string> profile = new("--profile")
    {
        HelpName = "lifecycle|ecdis",
        Description =
            $"Pick at most {ShortCourse.MostDeliveries} deliveries that touch each \"must\" of this profile; with --packed, all of it.",
    };
    private readonly Option<string> tags = new("--tags")
    {
        HelpName = "EXPR",
        Description = "Export the scenarios whose tags fit, as in \"@voyage and not @signed\".",
    };
    private readonly Option<string[]> features = new("--features")
    {
        HelpName = "PATH",
        Description = "Export from this feature file or folder in place of the suite. May be repeated.",
    };
    private readonly TimeOption start = new(
        "--start",
        "Move the dates so that the first step is then: 2027-01-15, or 2027-01-15T08:00Z."
    );
    private readonly FormatOption format = new(
        $"Signed sets with their sheets; {ScenarioExport.JsonFile} with each request and what has to come back; or a site to read.",
        "sets",
        "json",
        "html"
    );
    private readonly Option<string> edition = new("--edition")
    {
        HelpName = "2.0.0|2.0.0-s164",
        Description = "The form of the datasets: the final schema's, or that of IHO's test data.",
        DefaultValueFactory = _ => "2.0.0",
    };
    private readonly Option<string> authority = new("--authority")
    {
        HelpName = "DIR",
        Description = "Keep the test authority here, so that its root has to be installed only once.",
    };
    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description = "A new or empty folder.",
        DefaultValueFactory = _ => "export",
    };
    private readonly Option<string> role = new("--role")
    {
        HelpName = "ROLE",
        Description = "Export only this role. For a producer, write orders for its operator to key in.",
    };
    private readonly Option<string[]> scopes = new("--scope")
    {
        HelpName = "SCOPE",
        Description = "The producer issues only warnings of this scope, such as coastal. May be repeated.",
    };

    private readonly Option<bool> packed = new("--packed")
    {
        Description = "Let scenarios share sticks, so that a whole profile can be tested by hand.",
    };

    public string Name => "export";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Write scenarios as numbered exchange sets with a sheet to print, as plain JSON, or as a site to read.\n"
                + "Example: s124 export --profile lifecycle --start 2027-01-15 --out usb"
        )
        {
            ids,
            profile,
            tags,
            features,
            start.Option,
            format.Option,
            edition,
            authority,
            output,
            role,
            scopes,
            packed,
        };
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var form = format.Read(parsed);
        var isByHand = form == "sets";
        var editionName = parsed.GetRequiredValue(edition);
        UsageException.ThrowIfUnknown("edition", [editionName], ["2.0.0", "2.0.0-s164"]);

        var writesOrders = Roles(parsed).Contains(Role.Producer) && isByHand;
        if (parsed.Has(scopes) && !writesOrders)
        {
            throw new UsageException("--scope is for the orders of --role producer.");
        }

        if (parsed.GetValue(packed) && (!isByHand || writesOrders))
        {
            throw new UsageException(
                "--packed is for a receiver's sticks, and not for another --format or --role producer."
            );
        }

        if (!isByHand && (parsed.Has(profile) || start.Read(parsed) is not null))
        {
            throw new UsageException($"--profile and --start are for tests by hand, and not for --format {form}.");
        }

        AuthorityFolder.RequireOutside(parsed.GetValue(authority), parsed.GetRequiredValue(output));
        using var export = new ScenarioExport(parsed.GetRequiredValue(output), editionName);
        if (form == "json")
        {
            WriteJson(parsed, export);
        }
        else if (form == "html")
        {
            var (path, written) = export.WriteBook(Chosen(parsed));
            terminal.Out.WriteLine($"Wrote {Wording.Cases(written)}. Open {path}");
        }
        else if (writesOrders)
        {
            WriteOrders(parsed, editionName);
        }
        else
        {
            WriteKit(parsed, export, editionName);
        }

        return ExitCodes.Success;
    }

    private void WriteJson(ParseResult parsed, ScenarioExport export)
    {
        var scenarios = Chosen(parsed);
        var (path, written) = export.WriteJson(scenarios, Authority(parsed));
        var leftOut = scenarios.Count - written;
        var remark = leftOut > 0 ? $" Its 'leftOut' names {leftOut} that cannot be written in advance." : "";
        terminal.Out.WriteLine($"Wrote {Wording.Count(written, "scenario")} to {path}.{remark}");
    }

    private void WriteOrders(ParseResult parsed, string editionName)
    {
        if (new Option[] { profile, authority }.FirstOrDefault(parsed.Has) is { } unfit)
        {
            throw new UsageException($"{unfit.Name} is for a receiver, and not for --role producer.");
        }

        var scopeNames = parsed.GetValue(scopes) ?? [];
        UsageException.ThrowIfUnknown("scope", scopeNames, AdapterInfo.AllScopes.Select(scope => scope.Name));
        var firstDay = new DateTimeOffset((Start(parsed) ?? time.GetUtcNow()).UtcDateTime.Date, TimeSpan.Zero);
        var hasIds = parsed.GetValue(ids) is { Length: > 0 };
        var chosen = hasIds || parsed.Has(tags) || parsed.Has(features) ? Chosen(parsed) : OrderKit.ShortCourse;
        var scenarios = OrderKit.ThatCanBeKeyedIn(chosen, needsEvery: hasIds, terminal.Complain);

        var folder = parsed.GetRequiredValue(output);
        var ownFeatures = parsed.GetValue(features) ?? [];
        var orders = OrderKit.Write(folder, scenarios, new OrderTerms(firstDay, editionName, scopeNames), ownFeatures);
        terminal.Out.WriteLine(
            $"Wrote {Wording.Count(orders, "order")} for {Wording.Count(scenarios.Count, "scenario")}."
        );
        PrintNextSteps(folder, ownFeatures);
    }

    private void WriteKit(ParseResult parsed, ScenarioExport export, string editionName)
    {
        var isPacked = parsed.GetValue(packed);
        var firstStep = Start(parsed) ?? (isPacked ? StartOfThisMinute() : null);
        var hasIds = parsed.GetValue(ids) is { Length: > 0 };
        var choosesScenarios = hasIds || parsed.Has(tags) || parsed.Has(features);
        var profileName = parsed.GetValue(profile) ?? (isPacked && !choosesScenarios ? "lifecycle" : null);
        if (choosesScenarios == (profileName is not null))
        {
            throw new UsageException(
                "Give either --profile, or scenarios by id, --tags or --features. "
                    + "For a start: s124 export --profile lifecycle"
            );
        }

        if (profileName is not null)
        {
            UsageException.ThrowIfUnknown(
                "role with such a profile called",
                Roles(parsed).Select(one => one.Name),
                [Role.Receiver.Name]
            );
            UsageException.ThrowIfUnknown("profile to test by hand called", [profileName], ["lifecycle", "ecdis"]);
        }

        var scenarios = (profileName, isPacked) switch
        {
            (null, _) => Chosen(parsed),
            (_, true) => [.. new Selection().Pick().Where(scenario => scenario.Profiles.Contains(profileName))],
            _ => export.ShortCourseOf(profileName),
        };
        var ownFeatures = parsed.GetValue(features) ?? [];
        var settings = new KitSettings(
            Authority(parsed),
            editionName,
            profileName,
            firstStep,
            ownFeatures,
            NeedsEveryScenario: hasIds
        );
        var kit = export.WriteKit(scenarios, settings, isPacked);
        Print(kit, parsed.GetRequiredValue(output), ownFeatures);
    }

    private void Print(ExportedKit kit, string folder, string[] ownFeatures)
    {
        if (kit.LeftOut is [var first, ..])
        {
            var leftOut = Wording.Count(kit.LeftOut.Count, "scenario");
            terminal.Complain($"left out {leftOut} that cannot be done by hand, such as {first.Id}.");
        }

        var sticks = kit.Course.Steps.OfType<SheetLoad>().ToList();
        var sets = Wording.Count(sticks.Sum(stick => stick.Folders.Count), "exchange set");
        var onSticks = kit.Course.IsPacked ? $" on {Wording.Count(sticks.Count, "stick")}" : "";
        terminal.Out.WriteLine($"Wrote {sets}{onSticks} for {Wording.Count(kit.Scenarios, "scenario")}.");
        terminal.Out.WriteLine(
            $"Open {Path.Combine(folder, TestKit.StepsFile)}, which walks through them and saves the answers. Or:"
        );
        PrintNextSteps(folder, ownFeatures);
    }

    private void PrintNextSteps(string folder, string[] ownFeatures)
    {
        var sheet = Path.Combine(folder, TestKit.SheetFile);
        var answers = Path.Combine(folder, TestKit.AnswerFile);
        var selection = new Selection { Features = ownFeatures };
        terminal.Out.WriteLine($"Print {sheet}, follow it, and fill in {TestKit.AnswerFile}. Then:");
        terminal.Out.WriteLine($"  {ShellCommand.Of(["run", "--answers", answers, .. selection.Arguments])}");
    }

    private IReadOnlyList<Scenario> Chosen(ParseResult parsed)
    {
        var selection = new Selection
        {
            Roles = Roles(parsed),
            Tags = parsed.GetValue(tags),
            Features = parsed.GetValue(features) ?? [],
        };
        return ScenarioExport.Choose(selection, parsed.GetValue(ids) ?? []);
    }

    private Role[] Roles(ParseResult parsed)
    {
        string[] names = parsed.GetValue(role) is { } name ? [name] : [];
        UsageException.ThrowIfUnknown("role", names, Role.Names);
        return [.. names.Select(each => Role.Named(each)!)];
    }

    private DateTimeOffset StartOfThisMinute() =>
        DateTimeOffset.FromUnixTimeSeconds(time.GetUtcNow().ToUnixTimeSeconds() / 60 * 60);

    private TestAuthority Authority(ParseResult parsed) =>
        parsed.GetValue(authority) is { } folder ? TestAuthority.Keep(folder) : TestAuthority.Ephemeral;

    /// <summary>The time of <c>--start</c> without a fraction of a second, which a dataset cannot hold.</summary>
    private DateTimeOffset? Start(ParseResult parsed) =>
        start.Read(parsed) switch
        {
            null => null,
            { Year: >= 2000 and < 3000 } given => DateTimeOffset.FromUnixTimeSeconds(given.ToUnixTimeSeconds()),
            _ => throw new UsageException("--start needs a time in the years 2000 to 2999."),
        };
}
