using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Core.Requirements;
using S124.Conformance.Gherkin;
using S124.Conformance.Packs.Planning;
using S124.Conformance.Packs.Playing;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Roles.Producers;
using S124.Conformance.Running;
using S124.ExchangeSets;
using S124.Reports;
using S124.Reports.Sheets;
using S124.Workflows.Certifying;
using S124.Workflows.Exporting;
using Recording = S124.Workflows.Exporting.Recording;

namespace S124.Workflows.ByHand.Packed;

/// <summary>
/// A kit of the packs that <c>run --packed</c> sends to a receiver without <c>clock</c>. Each answer is filed under its
/// scenario and that scenario's own check, so the sheet can be judged without the packs.
/// </summary>
internal sealed class PackedKit
{
    private readonly IAdapterConnection standIn;
    private readonly AdapterInfo equipment;
    private readonly RunSettings run;
    private readonly TestKit kit;
    private readonly Dictionary<Script, List<ExportedList>> listsByScript = [];
    private DateTimeOffset? clockSetTo;
    private int checkCount;

    private PackedKit(IAdapterConnection standIn, KitSettings settings)
    {
        var hello = Exercise.Equipment(name: "", version: "", settings.Edition, Capability.History, Capability.Missing);
        this.standIn = standIn;
        equipment = AdapterInfo.Of(PackedTerms.Of(hello));
        run = PackedTerms.At(settings.Start!.Value, new RunSettings { Authority = settings.Authority });
        kit = new TestKit(settings, mostSticks: 99);
    }

    /// <param name="standIn">A correct receiver, to run the scenarios against.</param>
    /// <exception cref="UsageException">A scenario that is needed cannot be done by hand.</exception>
    public static ExportedKit Of(IReadOnlyList<Scenario> scenarios, IAdapterConnection standIn, KitSettings settings) =>
        new PackedKit(standIn, settings).Make(scenarios, settings);

    private static bool OnlyLoadsAndLists(Script script) =>
        script.IsWhole
        && script.Questions.Any()
        && script.Requests.All(request => request is Reset or Import || request.Operation == ListOperation.Instance);

    private static bool Waits(Script script) => script.Scenario.Tags.Contains(KnownTags.Slow);

    private static string Label(string name, ListedSeries series) =>
        CopiedList.OnlyYearOf(series) is null ? $"{name}, with years" : name;

    /// <summary>The items about the list. The others are about the display, which is not tested by hand.</summary>
    private static IEnumerable<SheetRow> ChecklistRows() =>
        Checklist
            .Blank(RequirementCatalogue.WithoutClock.Where(item => item.Profiles!.Contains(PackPlan.BaseProfile)))
            .Select(row => TestKit.Asked(row, label: row.Scenario) with { Choices = ["yes", "no"] });

    /// <summary>The first time after this one at which a delivered warning expires.</summary>
    private static DateTimeOffset? NextExpiry(IEnumerable<ReceiveRequest> deliveries, DateTimeOffset now) =>
        deliveries
            .Select(delivery => InputSets.Of([.. delivery.Files.Select(file => new SetFile(file.Path, file.Bytes))]))
            .SelectMany(sets => new ProducerOutput(sets).Datasets)
            .Select(file => file.Dataset.Preamble.CancellationDate)
            .Where(expiry => expiry > now)
            .Min();

    private ExportedKit Make(IReadOnlyList<Scenario> scenarios, KitSettings settings)
    {
        var scripts = scenarios
            .Where(scenario => PackPlan.ReachesReceiver(scenario, equipment))
            .Select(scenario => Rehearsal.Of(scenario, equipment, run))
            .ToList();
        var doable = scripts.FindAll(OnlyLoadsAndLists);

        // What the equipment is not asked for is skipped. It has to be on the sheet, or it would count as left out.
        var skipped = scenarios
            .Where(scenario => scenario.Role == Role.Receiver && settings.Profile is not null)
            .Except(scripts.Select(script => script.Scenario));
        List<Scenario> onSheet = [.. doable.Select(script => script.Scenario), .. skipped];
        var leftOut = scenarios.Except(onSheet).ToList();
        if (leftOut is [var first, ..] && (settings.NeedsEveryScenario || doable.Count == 0))
        {
            throw Exercise.Refusal(first);
        }

        // The timed scenarios come first, so that the start can be the real time.
        List<SheetPart> parts = [.. doable.Where(Waits).Select(TimedPart), .. Packs(doable).Select(PackPart)];
        var title = settings.Profile is { } profile
            ? $"The {profile} profile"
            : Wording.Count(doable.Count, "scenario");
        var course = kit.Course(title, parts, onSheet);
        course = course with
        {
            IsPacked = true,
            Words = CopiedNumbers.Examples,
            Checklist = [.. ChecklistRows()],
            Fixed = [.. course.Fixed, TestKit.Asked(Answers.OfPackedChecks(checkCount))],
        };
        return new ExportedKit(course, kit.Files(course), onSheet.Count, leftOut);
    }

    private IEnumerable<Pack> Packs(List<Script> scripts)
    {
        var showsCapacity = scripts.Exists(script => script.Scenario.Id == SeriesCapacity.Scenario);
        var capacity = showsCapacity ? Load.Usual : Load.Demanded;
        var plan = new PackPlan(scripts.Where(script => !Waits(script)), equipment, capacity);
        var cutter = new EpisodeCutter(hasClock: false);
        foreach (var episode in plan.Alone.SelectMany(alone => cutter.Cut(alone.Script)))
        {
            var own = new Pack(episode.Kind);
            own.Add(episode);
            yield return own;
        }

        foreach (var pack in plan.Packs)
        {
            yield return pack;
        }
    }

    private SheetPart TimedPart(Script script)
    {
        var exchanges = Recording.Of(script.Scenario, standIn, equipment, run).Exchanges;
        List<ReceiveRequest> delivered = [];
        List<SheetStep> steps = [];
        var number = 0;
        foreach (var exchange in exchanges)
        {
            if (exchange.Request is ReceiveRequest delivery)
            {
                delivered.Add(delivery);
                steps.Add(kit.AddStick([delivery], ClockFor(delivery.Now)));
            }
            else if (exchange.Request is ListRequest list)
            {
                var deadline = NextExpiry(delivered, list.Now) is { } expiry
                    ? $"Finish this check before the clock shows {Wording.Time(expiry)}."
                    : null;
                var rows = Rows(script.Scenario, ++number, exchange.Expected!, name => name);
                steps.Add(Check([.. rows], ClockFor(list.Now), deadline));
            }
        }

        return new SheetPart("A timed test", ["If the clock cannot be set, wait until it shows each time."], steps);
    }

    private SheetPart PackPart(Pack pack)
    {
        var log = new RequestLog();
        using var connection = new InProcessConnection(log);
        new PackPlayer(pack, connection, equipment, run, _ => new()).Play();

        var now = run.Time.GetUtcNow();
        var questions = new Queue<IReadOnlyList<(Episode, Question)>>(pack.Timeline.SelectMany(turn => turn.Questions));
        List<SheetStep> steps = [];
        foreach (var deliveries in log.DeliveriesBeforeEachList)
        {
            if (deliveries.Count > 0)
            {
                steps.Add(kit.AddStick(deliveries, ClockFor(now)));
            }

            steps.Add(Check([.. questions.Dequeue().SelectMany(Rows)], ClockFor(now), note: null));
        }

        var scenarios = Wording.Count(pack.Episodes.DistinctBy(episode => episode.Script).Count(), "scenario");
        var period =
            $"The clock has to be between {Wording.Time(now)} and {Wording.Time(now + PackedTerms.ShelfLife)}.";
        return new SheetPart($"A pack of {scenarios}", [period], steps);
    }

    /// <summary>Null where the clock has been set to this time, and is left to run.</summary>
    private DateTimeOffset? ClockFor(DateTimeOffset now)
    {
        var isSet = clockSetTo >= now;
        clockSetTo = now;
        return isSet ? null : now;
    }

    private SheetCheck Check(List<SheetRow> rows, DateTimeOffset? at, string? note)
    {
        const string AnyOther =
            "Is anything in force that looks like no test warning, such as one with no series or number?";

        // One answer about the rest of the list is enough to fail a profile, so it is filed under the first scenario.
        var first = rows[0].Key;
        var other = new SheetRow(AnyOther, [Answers.List, first[1], first[2], Answers.AnyOther])
        {
            Choices = ["no", "yes"],
        };
        var sorted = rows.OrderBy(row => row.Label, StringComparer.OrdinalIgnoreCase);
        return new SheetCheck(at, $"Check {++checkCount}", [.. sorted, other], note);
    }

    private IEnumerable<SheetRow> Rows((Episode Episode, Question Question) asked)
    {
        var script = asked.Episode.Script;
        if (!listsByScript.TryGetValue(script, out var lists))
        {
            var exchanges = Recording.Of(script.Scenario, standIn, equipment, run).Exchanges;
            listsByScript[script] = lists = [.. exchanges.Select(one => one.Expected).OfType<ExportedList>()];
        }

        var index = script.Questions.ToList().IndexOf(asked.Question);
        return Rows(script.Scenario, index + 1, lists[index], asked.Episode.Alias.Tagged);
    }

    private static IEnumerable<SheetRow> Rows(
        Scenario scenario,
        int check,
        ExportedList list,
        Func<string, string> asSent
    ) =>
        from series in ListedSeries.Of(list)
        let name = asSent(series.Label)
        select TestKit.Asked(Answers.OfSeries(scenario, check, name), Label(name, series));

    /// <summary>Takes a pack in place of the equipment.</summary>
    private sealed class RequestLog : IReceiver
    {
        private List<ReceiveRequest> sinceLastList = [];

        public List<List<ReceiveRequest>> DeliveriesBeforeEachList { get; } = [];

        public HelloReply Hello(HelloRequest request) => new("", "", [Role.Receiver.Name]);

        public void Reset(ResetRequest request) => sinceLastList.Clear();

        public ReceiveReply Receive(ReceiveRequest request)
        {
            sinceLastList.Add(request);
            return new ReceiveReply();
        }

        public ListReply List(ListRequest request)
        {
            DeliveriesBeforeEachList.Add(sinceLastList);
            sinceLastList = [];
            return new ListReply([]);
        }
    }
}
