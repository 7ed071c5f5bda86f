using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reports;
using S124.Results;

namespace S124.Workflows.Resuming;

/// <summary>What two parts of a run have to share, so that their results are those of one run.</summary>
internal static class RunIdentity
{
    /// <summary>Flags that bear on no finished scenario. Each has a value.</summary>
    private static readonly string[] FreeFlags = ["--timeout", "--answers"];

    public static JournalHeader Of(RunSettings settings, AdapterInfo adapter, IReadOnlyList<Scenario> planned)
    {
        var arguments = settings.ReplayArguments;
        var flags = arguments.Where((_, index) => !IsFreeFlag(index) && !IsFreeFlag(index - 1));
        string[] proposal = settings.Proposal is { } proposed ? [proposed.Info.Digest] : [];
        string[] shard = settings.Shard is { } part ? ["--shard", $"{part}"] : [];
        return new JournalHeader(
            JournalHeader.CurrentFormat,
            new SuiteInfo(SuiteFiles.Version, SuiteFiles.Digest()),
            adapter.Implementation,
            Hello: ShortDigest.OfLines(Declared(adapter.Implementation)),
            Flags: ShellCommand.Join(flags),
            Selection: ShellCommand.Join([.. settings.Selection.Arguments, .. shard]),
            Plan: ShortDigest.OfLines([.. planned.Select(Content), .. proposal]),
            Started: settings.Time.GetWholeSeconds()
        );

        bool IsFreeFlag(int index) => FreeFlags.Contains(arguments.ElementAtOrDefault(index));
    }

    /// <summary>Why the earlier run cannot go on as this one, or null if it can.</summary>
    public static string? Difference(JournalHeader earlier, JournalHeader now)
    {
        (string Earlier, string Now) titles = (earlier.Implementation.Title(), now.Implementation.Title());
        (bool Differs, string Cause)[] causes =
        [
            (earlier.Suite != now.Suite, $"another suite: {Name(earlier.Suite)}, and this is {Name(now.Suite)}"),
            (titles.Earlier != titles.Now, $"another implementation: {titles.Earlier}, and this is {titles.Now}"),
            (earlier.Hello != now.Hello, $"another implementation: {ChangedDeclarations(earlier, now)}"),
            (earlier.Flags != now.Flags, $"other flags: {Shown(earlier.Flags)}, and this has {Shown(now.Flags)}"),
            (
                earlier.Selection != now.Selection,
                $"another selection: {Shown(earlier.Selection)}, and this has {Shown(now.Selection)}"
            ),
            (earlier.Plan != now.Plan, "other scenarios: a feature file or the proposal has changed since"),
        ];
        return causes.Where(cause => cause.Differs).Select(cause => cause.Cause).FirstOrDefault();
    }

    private static string Content(Scenario scenario) =>
        $"{scenario.Id} {scenario.Digest} {string.Join(' ', scenario.Tags)}";

    private static string Name(SuiteInfo suite) => $"{suite.Version} ({Visible.Start(suite.Digest, 8)})";

    private static string Shown(string flags) => flags.Length > 0 ? flags : "no flag";

    private static string ChangedDeclarations(JournalHeader earlier, JournalHeader now)
    {
        var before = Declared(earlier.Implementation);
        var after = Declared(now.Implementation);
        var lost = before.Except(after).Select(item => $"it no longer declares the {item}");
        var gained = after.Except(before).Select(item => $"it now declares the {item}");
        return string.Join(", and ", lost.Concat(gained));
    }

    private static List<string> Declared(ImplementationInfo implementation)
    {
        string[] items =
        [
            .. implementation.Roles.Select(role => $"role {role}"),
            .. implementation.Capabilities.Select(capability => $"capability {capability}"),
            .. implementation.Editions.Select(edition => $"edition {edition}"),
            .. implementation.Products.Select(product => $"product {product}"),
            .. (implementation.Scopes ?? []).Select(scope => $"scope {scope}"),
        ];
        return [.. items.Distinct().Order(StringComparer.Ordinal)];
    }
}
