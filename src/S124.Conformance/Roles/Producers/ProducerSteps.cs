using Reqnroll;
using S124.Adapters;
using S124.Catalogue;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.ValidSamples;
using S124.Conformance.Voyages;
using S124.Model;
using S124.Results;

namespace S124.Conformance.Roles.Producers;

/// <summary>What a coordinator asks of the authoring system, and what a ship is left with.</summary>
[Binding]
[StepHeading(StepHeading.Producers)]
internal sealed class ProducerSteps(
    ScenarioRun run,
    OrderedSeries orderedSeries,
    ProducerLink link,
    OrderCheck check,
    VoyageClock clock
)
{
    private const string Asked = $"({Series.Pattern}) is asked";
    private const string Quotes = OrderNames.Pattern;
    private const string Names = $"({Quotes})";
    private const string Time = $"({VoyageClock.Pattern})";
    private const string InLanguage = "saying in ";

    private readonly OrderedDictionary<string, Order> orders = [];

    [StepDefinition($"^{Asked} to issue {Names} on {Time}$")]
    [StepForm(
        "NAVAREA I is asked to issue \"wreck\" and \"buoy\" on 1 March",
        "One order for each, with made-up content; `\"rig 1\" to \"rig 9\"` is nine. "
            + "The names are the scenario's, "
            + "since the producer chooses the numbers. Each reply is validated, and held to its order."
    )]
    public void Issue(string series, string names, string time)
    {
        foreach (var name in OrderNames.Split(names))
        {
            clock.AdvanceTo(time);
            Place(DefaultOrder(name, series), []);
        }
    }

    [StepDefinition($"^{Asked} to issue:$")]
    [StepForm(
        "NAVAREA I is asked to issue:",
        "An order for each row of a table with the columns `warning` and `on`, and any of `saying`, `saying "
            + "in fra` (or another language), "
            + "`about`, `in`, `expiring`, `hole` (its corners), `replacing`, `length` (the text is filled up to it) "
            + "and `marking` (places as for the route filter, `9 positions` "
            + "or `line of 9 positions`, with `; ` between them)."
    )]
    public void IssueTable(string series, Table table)
    {
        string[] languages = [.. table.Header.Where(column => column.StartsWith(InLanguage, StringComparison.Ordinal))];
        Columns.Check(
            table,
            required: ["warning", "on"],
            optional: ["saying", "about", "in", "expiring", "hole", "replacing", "length", "marking", .. languages]
        );
        foreach (var row in table.Rows)
        {
            clock.AdvanceTo(row["on"]);
            var order = OrderOf(row, series, languages);
            Place(order, row.Cell("replacing") is { } replaced ? Known(replaced) : []);
        }
    }

    [StepDefinition($@"^{Asked} to replace {Names} by ""([^""]+)"" on {Time}$")]
    [StepForm(
        "NAVAREA I is asked to replace \"wreck\" by \"marked wreck\" on 2 March",
        "One order that cancels warnings and brings a new one."
    )]
    public void Replace(string series, string names, string name, string time)
    {
        clock.AdvanceTo(time);
        Place(DefaultOrder(name, series), Known(names));
    }

    [StepDefinition($"^{Asked} to cancel {Names} on {Time}$")]
    [StepForm("NAVAREA I is asked to cancel \"wreck\" and \"buoy\" on 3 March", "One order that only cancels.")]
    public void Cancel(string series, string names, string time)
    {
        clock.AdvanceTo(time);
        Send(ProduceAction.Cancel, orderedSeries.Known(series), content: null, Known(names));
    }

    [StepDefinition($"^{Asked} for its bulletin on {Time}$")]
    [StepForm(
        "NAVAREA I is asked for its bulletin on 7 March",
        "The producer has to know what is in force, and to say so where nothing is. Tag the scenario "
            + "`@needs:bulletins`."
    )]
    public void Bulletin(string label, string time)
    {
        clock.AdvanceTo(time);
        var series = orderedSeries.Named(label);
        var fresh = Send(ProduceAction.Bulletin, series, content: null, cancelled: []);
        var live = orders.Values.Where(order => check.AreIssuedAsOne(order.Series, series) && order.IsLive(link.Now));
        check.Bulletin([.. live.SelectMany(order => order.Datasets).Select(file => file.Id)], fresh);
    }

    [StepDefinition($"^a ship that got it all has ({Quotes}|no warning) in force$")]
    [StepForm(
        "a ship that got it all has \"wreck\" and \"buoy\" in force",
        "Under every reading of the standard these are in force, and no other that was asked for. Also \"has "
            + "no warning in force\"."
    )]
    public void Holds(string names)
    {
        var live = names == "no warning" ? [] : Known(names);
        var history = link.History;

        // A producer's clock may be a little ahead of ours.
        var now = history.Arrivals.Select(arrival => arrival.Dataset.Preamble.PublicationTime).Append(link.Now).Max();
        var expectation = Judge.OfIssuer(run.Settings.Decisions).Expect(history, now);
        foreach (var order in orders.Values)
        {
            foreach (var file in order.Datasets)
            {
                JudgeStatus(order, file.Id, expectation.About(file.Id), isLive: live.Contains(order));
            }
        }
    }

    private void JudgeStatus(Order order, WarningId id, ExpectedEntry fact, bool isLive)
    {
        var status = isLive ? "in force" : "not in force";
        var expected = $"\"{order.Name}\", {id}, is {status}";
        var harm = isLive ? Harm.LiveWarningHidden : Harm.DeadWarningShown;
        if (fact.Standing == ExpectedStatus.Either)
        {
            const string Actual = "some correct receivers list it, and others do not";
            run.Judge(ProducerRules.Unambiguous, holds: false, expected, Actual, harm);
            return;
        }

        var rule = isLive ? ProducerRules.LeavesLive : ProducerRules.EndsDead;
        var wanted = isLive ? ExpectedStatus.InForce : ExpectedStatus.Ended;
        run.Judge(rule, fact.Standing == wanted, expected, Breach.Sentence(fact), harm);
    }

    private void Place(Order order, List<Order> replaced)
    {
        if (!orders.TryAdd(order.Name, order))
        {
            throw new ScenarioException($"A warning is already called \"{order.Name}\".");
        }

        var action = replaced.Exists(target => target.Datasets.Count > 0) ? ProduceAction.Replace : ProduceAction.Issue;
        order.Datasets = check.Warning(order, Send(action, order.Series, order.Content, replaced));
    }

    private IReadOnlyList<IssuedFile> Send(
        ProduceAction action,
        Series series,
        WarningContent? content,
        List<Order> cancelled
    )
    {
        List<WarningId> targets = [.. cancelled.SelectMany(order => order.Datasets).Select(file => file.Id)];
        cancelled.ForEach(order => order.IsCancelled = true);

        var now = link.NextOrderTime();

        // The scenario has failed already where the producer never issued what is now to be cancelled.
        if (action == ProduceAction.Cancel && targets.Count == 0)
        {
            return [];
        }

        var ids = targets.ConvertAll(id => new MessageId(
            id.Agency,
            id.Series,
            id.Year,
            id.Number,
            id.Scope.Name,
            id.Mrn
        ));
        var fresh = link.Send(
            new ProduceRequest(
                now,
                action,
                new WarningSeries(series.Agency, series.Name, series.Scope.Name),
                content,
                ids.Count > 0 ? ids : null
            )
        );
        foreach (var file in fresh)
        {
            check.Heading(series, now, file);
        }

        check.Cancellation(targets, fresh);
        check.FilelessDates(targets, now);
        return fresh;
    }

    /// <param name="languages">The table's columns that hold translations.</param>
    private Order OrderOf(DataTableRow row, string series, string[] languages)
    {
        var defaults = DefaultOrder(row["warning"].Trim('"'), series);
        var topic = row.Cell("about") is { } label ? Topic(label) : defaults.Topic;
        var english = row.Cell("saying") ?? defaults.Text["eng"];
        var translations = languages
            .Where(column => row.Cell(column) is not null)
            .Select(column => (column[InLanguage.Length..], row[column]));
        var geometry = row.Cell("marking") is { } places ? OrderedPlaces.Read(places) : TextGeometry.Geometry(english);

        // The languages keep the order of their columns.
        var columnsBefore = row.Keys.TakeWhile(column => column != "saying");
        var text = translations.ToList();
        text.Insert(
            columnsBefore.Intersect(languages).Count(column => row.Cell(column) is not null),
            ("eng", Filled(english, row))
        );
        if (row.Cell("hole") is { } corners)
        {
            geometry = Order.WithHole(geometry, corners);
        }

        return defaults with
        {
            Topic = topic,
            Area = row.Cell("in") ?? defaults.Area,
            Text = text.ToDictionary(),
            Geometry = geometry,
            Expires = row.Cell("expiring") is { } end ? link.Ahead(clock.Read(end)) : null,
        };
    }

    private Order DefaultOrder(string name, string label)
    {
        var series = orderedSeries.Named(label);
        var hazard = Hazard.For(new WarningName(series, clock.Now.Year, orders.Count + 1), copy: 0);
        return new Order(
            name,
            series,
            hazard.Topic,
            Hazard.Waters,
            new Dictionary<string, string> { ["eng"] = hazard.Text },
            TextGeometry.Geometry(hazard.Text)
        );
    }

    private List<Order> Known(string names) =>
        OrderNames
            .Split(names)
            .ConvertAll(name =>
                orders.GetValueOrDefault(name)
                ?? throw new ScenarioException(
                    $"No warning is called \"{name}\". So far there are: {string.Join(", ", orders.Keys)}."
                )
            );

    private static CodeListValue Topic(string label) =>
        CodeList.NavwarnTypeGeneral.Find(label)
        ?? throw new ScenarioException($"'{label}' is not a navwarnTypeGeneral.");

    private static string Filled(string text, DataTableRow row)
    {
        const int MostCharacters = 40_000;
        if (row.Cell("length") is not { } cell)
        {
            return text;
        }

        return int.TryParse(cell, out var length) && length > text.Length + 1 && length <= MostCharacters
            ? $"{text} {TextSamples.Words(length - text.Length - 1)}"
            : throw new ScenarioException($"'{cell}' is not a length between that of the text and {MostCharacters}.");
    }
}
