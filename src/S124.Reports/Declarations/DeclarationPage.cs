using S124.Reports.Pages;
using S124.Reports.Sections;
using S124.Results;
using static S124.Reports.Pages.Widgets;

namespace S124.Reports.Declarations;

/// <summary>
/// A vendor's declaration of conformance. It depends on its results and its claim alone, and never on the day on which
/// it is made.
/// </summary>
internal static class DeclarationPage
{
    private const int MostNamed = 12;

    private static readonly Dictionary<string, string> Scopes = new()
    {
        ["lifecycle"] = "Knows which warnings are in force (PS 8.1, 9.2 to 9.4)",
        ["ecdis"] = "The lifecycle, exchange sets and the mariner’s display (PS 8.1, 9.2 to 9.5, 10.4, 10.5, 11)",
        ["reader"] = "Reads what a dataset says",
        ["validator"] = "Tells faulty files from valid ones",
        ["producer"] = "Issues valid datasets, and keeps its series right",
        ["geometry"] = "Relates two geometries by their DE-9IM matrix",
    };

    public static string Render(RunResults results, Claim claim, IReadOnlyList<QuestionText>? questions = null)
    {
        // The summary tells of every profile, and the details are of the claimed ones.
        var declared = results with
        {
            Scenarios = [.. results.Scenarios.Where(scenario => scenario.Profiles.Any(claim.Profiles.Contains))],
        };
        PageSection[] sections =
        [
            new("summary", "Summary", Summary(results, claim)),
            new("signature", "Signature", Signature(claim)),
            new("profiles", "Claimed profiles", Profiles(declared, claim)),
            new("product", "The product and the test", Product(declared, claim)),
            new("skipped", "What was skipped in the claimed profiles", Skipped(declared)),
            new("warnings", "What was warned in the claimed profiles", Warnings(declared)),
            new("open-points", "Open questions", OpenQuestions(declared, questions ?? [])),
            new("checklist", "Manual checklist", Checklist(results, claim)),
            new("evidence", "Evidence", Evidence(results, claim)),
        ];
        var page = new Page("Declaration of conformance to S-124", results.Implementation.Title())
        {
            Styles = ["requirements.css", "declaration.css"],
        };
        return page.Render(Html.Join([claim.Render(), Statement(results, claim), Widgets.Sections(sections)], "\n"));
    }

    private static Html Checklist(RunResults results, Claim claim)
    {
        var asked = (results.Requirements ?? []).Where(entry => claim.Profiles.Any(entry.IsAskedIn)).ToList();
        if (asked.Count == 0)
        {
            return None("These profiles have no manual item.");
        }

        return Html.Of(
            $"""
            <p class="quiet">No program can test these. The answers are the declarer’s own.</p>
            <div class="card flush requirements">{RequirementTable.Checklist(asked)}</div>
            """
        );
    }

    private static Html Summary(RunResults results, Claim claim)
    {
        var facts = DeclarationSummary
            .Of(results, claim)
            .Select(fact => (fact.Heading, (Html?)Html.Join(fact.Lines.Select(line => Html.Of($"<div>{line}</div>")))));
        return Html.Of($"""<div class="card">{Facts(facts)}</div>""");
    }

    private static Html Signature(Claim claim) =>
        claim.Signer is null
            ? Html.Of($"""<div class="signature"><p>Name and position</p><p>Place and date</p><p>Signature</p></div>""")
            : Html.Of(
                $"""
                <p class="none">The HTML file of this page is signed with the key of <strong>{claim.Signer}</strong>.
                To check that, use the signer’s certificate, or its issuer’s, from a source that you trust.</p>
                {Command("s124 verify declaration.html results.json --trust CERTIFICATE")}
                """
            );

    private static Html Statement(RunResults results, Claim claim) =>
        Html.Of(
            $"""
            <section id="statement">{Sentence(results, claim)}
            <p class="notice">This is the declarer’s own statement. It is no type approval.
            Neither the IHO nor the authors of the suite have examined the product.</p></section>
            """
        );

    /// <summary>The claim itself. Every release words it alike, so that each can check it on another's page.</summary>
    public static Html Sentence(RunResults results, Claim claim)
    {
        var names = claim.Profiles.Select(profile => Html.Of($"<strong>{profile}</strong>")).ToList();
        var profiles =
            names.Count == 1
                ? Html.Of($"profile {names[0]}")
                : Html.Of($"profiles {Html.Join(names[..^1], ", ")} and {names[^1]}");
        var declarer = claim.Vendor ?? "The undersigned";
        var product = results.Implementation.Title();
        return Html.Of(
            $"""
            <p class="statement">{declarer} declares that <strong>{product}</strong> conforms to
            IHO S-124, Navigational Warnings, Edition {results.Edition}, in the {profiles} of the S124Conformance test suite.</p>
            """
        );
    }

    private static Html Profiles(RunResults results, Claim claim) =>
        TableCard(
            ["Profile", "Scope", "Scenarios", "Verdict"],
            claim.Profiles.Select(profile => ProfileRow(results, profile))
        );

    private static Html[] ProfileRow(RunResults results, string profile)
    {
        var counts = results
            .Scenarios.Where(scenario => scenario.Profiles.Contains(profile))
            .CountBy(scenario => scenario.Outcome)
            .OrderBy(count => count.Key)
            .Select(count => Html.Of($"""<span class="count">{count.Value:N0} {count.Key.Name()}</span>"""));
        return
        [
            Html.Of($"<strong>{profile}</strong>"),
            Text(Scopes.GetValueOrDefault(profile)),
            Html.Join(counts, ", "),
            Badge("conforms"),
        ];
    }

    private static Html Product(RunResults results, Claim claim)
    {
        var roles = results.Scenarios.Select(scenario => scenario.Role).Distinct();
        var capabilities = results.Implementation.Capabilities.DefaultIfEmpty("none");
        var observed = results.Run.Observed ?? "through its adapter";
        var facts = Facts(
            ("Product", Text(results.Implementation.Name)),
            ("Version", Text(results.Implementation.Version)),
            ("Declared by", Text(claim.Vendor)),
            ("Roles declared here", Text(string.Join(", ", roles))),
            ("Adapter’s capabilities", Text(string.Join(", ", capabilities))),
            ("Tested", Text($"{Wording.Time(results.Run.Started)}, {observed}")),
            ("Suite", Text($"S124Conformance {results.Suite.Version}"))
        );
        return Html.Of($"""<div class="card">{facts}</div>""");
    }

    private static Html Skipped(RunResults results)
    {
        var reasons = results
            .Scenarios.Where(DeclarationSummary.HasSkip)
            .GroupBy(scenario => scenario.WhySkipped())
            .ToList();
        var rows = reasons.Select(reason => new[] { Text(reason.Key), Ids([.. reason]) });
        return reasons.Count == 0
            ? None("Nothing.")
            : Html.Of(
                $"""
                <p class="quiet">These were skipped in whole or in part. Any “must” among them is attested on the checklist.</p>
                {TableCard(["Why", "Scenarios"], rows)}
                """
            );
    }

    private static Html Warnings(RunResults results)
    {
        var causes = Cause.Of(results);
        return causes.Count == 0
            ? None("None was found.")
            : TableCard(["Clause", "Recommendation or risk", "Harm", "Scenarios"], causes.Select(WarningRow));
    }

    private static Html[] WarningRow(Cause cause) =>
        [
            Text(Wording.Clause(cause.Requirement)),
            Text(cause.Statement),
            Text(cause.Harm.Name()),
            Html.Of($"{cause.Scenarios.Count:N0}"),
        ];

    private static Html OpenQuestions(RunResults results, IReadOnlyList<QuestionText> questions)
    {
        var readings = results.Readings().Select(taken => Reading(taken.Key.Question, taken.Key.Reading)).ToList();
        return readings.Count == 0
            ? None("None arose.")
            : Html.Of(
                $"""
                <p class="quiet">The standard can be read in more than one way on these questions. The product takes these readings.</p>
                <ul class="card flush entries readings">{Html.Join(readings)}</ul>
                """
            );

        Html Reading(string id, string reading)
        {
            var question = questions.FirstOrDefault(known => known.Id == id);
            var risk = question?.Readings.FirstOrDefault(known => known.Name == reading)?.Risk;
            var taken = OpenPoints.Sentence(question, reading);
            return Html.Of(
                $"<li>{Prose(question?.Question)} <strong>{taken}</strong> {Prose(risk)} <code>{id}={reading}</code></li>"
            );
        }
    }

    private static Html Evidence(RunResults results, Claim claim)
    {
        var facts = Facts(
            ("Digest of the suite", Code(results.Suite.Digest)),
            ("SHA-256 of results.json", Code(claim.ResultsDigest)),
            ("To check this page", Command("s124 verify declaration.html results.json")),
            ("To repeat the run", Command(results.Run.Command))
        );
        return Html.Of(
            $"""
            <div class="card">{facts}</div>
            <p class="quiet">The digests tie this page to one run of one suite. A signature shows who stands behind it.
            Only a run of your own shows that the product behaves so: give its adapter to s124 verify.</p>
            """
        );
    }

    private static Html Ids(List<ScenarioResult> scenarios)
    {
        var named = Html.Join(scenarios.Take(MostNamed).Select(scenario => Code(scenario.Id)), ", ");
        return scenarios.Count > MostNamed ? named.Add($" and {scenarios.Count - MostNamed} more") : named;
    }

    private static Html None(string text) => Html.Of($"""<p class="none">{text}</p>""");
}
