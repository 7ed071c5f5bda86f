using S124.Adapters;
using S124.Adapters.Protocol;
using S124.Checks;
using S124.Conformance.Core;
using S124.Conformance.Judging;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.ExchangeSets;
using S124.Gml;
using S124.Model;

namespace S124.Conformance.Roles.Producers;

/// <summary>
/// Carries orders to the producer under test, validates all that it has issued, and keeps what a ship that got it all
/// would have.
/// </summary>
internal sealed class ProducerLink(ScenarioRun run, VoyageClock clock)
{
    /// <summary>
    /// The checks on the dates of certificates. A real certificate need not be valid on a date that a scenario made up.
    /// </summary>
    private static readonly string[] CertificateDates = ["100_0257", "100_0259"];

    /// <summary>Past this many orders, validation waits for the end, since it repeats all earlier files.</summary>
    private const int MostValidatedInTurn = 6;

    /// <summary>A longer list may pass 50 KB when indented, and the PS has no way to split a bulletin.</summary>
    private const int MostEntriesThatFit = 50;

    private readonly List<InputFile> files = [];
    private readonly List<IssuedFile> issued = [];
    private readonly List<Arrival> arrivals = [];
    private readonly List<Withdrawal> withdrawals = [];
    private readonly HashSet<Finding> reported = [];
    private int orderCount;
    private bool hasOrderedLongLife;
    private bool hasUnvalidated;
    private DateTimeOffset? lastBulletin;

    public History History => new([.. arrivals], [.. withdrawals]);

    /// <summary>The fileless cancellations of the last reply that no earlier reply had, each with its warning.</summary>
    public IReadOnlyList<(CatalogueEntry Entry, WarningId Id)> NewFileless { get; private set; } = [];

    /// <summary>Given where an operator carried out the orders by hand.</summary>
    public OperatorLog? Operator { get; set; }

    /// <summary>The scenario's present for a producer with <c>clock</c>, and otherwise the real one.</summary>
    public DateTimeOffset Now =>
        Operator?.Current?.Time ?? (HasClock ? clock.Now : run.Settings.Time.GetWholeSeconds());

    /// <summary>Whether the time of the last order is known from elsewhere than the producer's own files.</summary>
    public bool KnowsTime => Operator?.Current is not { IsTimeInferred: true };

    /// <summary>Whether the producer was reset, so that it has issued nothing but what the scenario has seen.</summary>
    public bool HasWholeSeries => Operator is null;

    private bool HasClock => run.Adapter.Declares(Capability.Clock);

    /// <summary>
    /// A time to come, as far from <see cref="Now"/> as it is from the scenario's present, in whole minutes.
    /// </summary>
    public DateTimeOffset Ahead(DateTimeOffset simulated)
    {
        if (Operator is not null)
        {
            // The sheet is written before the time of any order is known.
            return Operator.FirstDay + (simulated.UtcDateTime - clock.Now.UtcDateTime.Date);
        }

        var now = Now;
        return HasClock ? simulated : now.AddSeconds(-now.Second) + (simulated - clock.Now);
    }

    /// <summary>
    /// The time for the next order. In real time it waits out the second of the last bulletin, since receivers differ
    /// on which of two datasets of one instant came first, and the suite's haste is no fault of the producer.
    /// </summary>
    /// <exception cref="RestSkippedException">The operator did not carry out that order.</exception>
    public DateTimeOffset NextOrderTime()
    {
        if (Operator is not null)
        {
            return TimeOf(Operator.MoveToNext());
        }

        if (!HasClock && lastBulletin is { } last && Now <= last)
        {
            run.Settings.Time.WaitUntil(last.AddSeconds(1), run.Settings.Cancellation);
        }

        return Now;
    }

    /// <summary>
    /// Sends an order, and gives the datasets that are new. A producer may send earlier ones again with them.
    /// </summary>
    public IReadOnlyList<IssuedFile> Send(ProduceRequest order)
    {
        orderCount++;
        if (orderCount == 1)
        {
            run.Send(ResetOperation.Instance, new ResetRequest(order.Now));
            run.AtEnd(Validate);
        }

        hasOrderedLongLife |= order.Warning?.Expires > order.Now.AddDays(42);
        var reply = run.Send(ProduceOperation.Instance, order);
        if (order.Action == ProduceAction.Bulletin)
        {
            lastBulletin = Now;
        }

        foreach (var file in reply.Files)
        {
            run.Attach(file, valid: false);
        }

        var output = OutputOf(reply);
        List<IssuedFile> fresh =
        [
            .. output
                .Datasets.Where(file => !issued.Exists(earlier => earlier.Dataset == file.Dataset))
                .DistinctBy(file => file.Dataset),
        ];
        issued.AddRange(fresh);
        arrivals.AddRange(fresh.Select(file => new Arrival(order.Now, file.Dataset)));
        NoteFileless(order, output);
        files.AddRange(output.Inputs);
        hasUnvalidated = true;
        var isOneMoreWarning = order.Action == ProduceAction.Issue && orderCount > 1;
        if (!isOneMoreWarning && orderCount <= MostValidatedInTurn)
        {
            Validate();
        }

        JudgeWrapping(output);
        return fresh;
    }

    /// <summary>Whether a dataset came in answer to an order of this scenario.</summary>
    public bool HasIssued(WarningId id) => issued.Exists(file => WarningSerial.Of(file.Id) == WarningSerial.Of(id));

    private void NoteFileless(ProduceRequest order, ProducerOutput output)
    {
        var named =
            from entry in output.Fileless
            from file in issued
            where SetPath.Same(file.File.Name, entry.Name)
            select (Entry: entry, file.Id);
        List<(CatalogueEntry Entry, WarningId Id)> all = [.. named];
        NewFileless = all.FindAll(one => !withdrawals.Exists(earlier => earlier.Target == one.Id));
        withdrawals.AddRange(all.Select(one => new Withdrawal(order.Now, one.Id)));
    }

    private DateTimeOffset TimeOf(KeyedOrder order)
    {
        if (order.Files is not null)
        {
            return order.Time;
        }

        run.SkipBecause(ProducerRules.Issues, "this order and all later ones are judged", $"{order.Folder} is empty");
        throw new RestSkippedException();
    }

    private ProducerOutput OutputOf(ProduceReply reply)
    {
        // A reply whose paths start inside S100_ROOT leaves that folder out, so it is put back.
        var startsInRoot = reply.Files.Any(file => SetPath.Same(file.Path, SetPath.Catalogue));
        var order = Operator?.Current?.Folder ?? $"order-{orderCount}";
        var folder = startsInRoot ? $"{order}/{SetPath.Root}/" : $"{order}/";
        return new ProducerOutput(
            InputSets.Of(reply.Files.Select(file => new SetFile(folder + file.Path, file.Bytes)))
        );
    }

    /// <summary>
    /// Everything is validated again, since numbers, bulletins and fileless cancellations are right or wrong by what
    /// came before.
    /// </summary>
    private void Validate()
    {
        if (!hasUnvalidated)
        {
            return;
        }

        hasUnvalidated = false;
        var options = run.Settings.Proposal?.Validation ?? new ValidationOptions();
        var findings = new Validator(options with { WholeSeries = HasWholeSeries })
            .Validate(files)
            .FindAll(finding => Counts(finding.Check) && reported.Add(finding));
        findings.ForEach(finding =>
            run.Judge(ProducerRules.Of(finding), holds: false, finding.Wanted, ProducerRules.Describe(finding))
        );
        if (findings.TrueForAll(finding => finding.Severity == Severity.Warning))
        {
            run.Judge(ProducerRules.Valid, holds: true, "the files are valid, alone and with all that came before", "");
        }
    }

    private bool Counts(Check check)
    {
        var isOnSimulatedDate = HasClock && CertificateDates.Contains(check.Id);
        var isOnDeclaredDialect = run.Adapter.Edition == Edition.S164 && check.Id == "wrong-namespace";
        var isOnOrderedExpiry = hasOrderedLongLife && check.Id == "S124_Dev0136";
        var isOnLongList = orderCount > MostEntriesThatFit && check.Id == "S124_Dev0101";
        return !isOnSimulatedDate && !isOnDeclaredDialect && !isOnOrderedExpiry && !isOnLongList;
    }

    private void JudgeWrapping(ProducerOutput output)
    {
        const string Expected =
            "each dataset comes in a signed exchange set, with the catalogue's half of each cancellation";
        var bare = output.Datasets.FirstOrDefault(file => file.Set is null);
        if (bare is not null && !run.Adapter.Declares(Capability.ExchangeSet))
        {
            run.Skip(ProducerRules.InSet, Expected, Capability.ExchangeSet);
        }
        else if (output.Datasets.Count > 0)
        {
            run.Judge(
                ProducerRules.InSet,
                bare is null,
                Expected,
                $"{bare?.File.Name} came bare",
                capability: Capability.ExchangeSet
            );
        }
    }
}
