using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Running;
using S124.Signatures;

namespace S124.Workflows.Doctor;

/// <summary>Tries the operations of the receiver role, and those of each capability that is declared.</summary>
internal sealed class ReceiverExamination(DoctorSession session, AdapterInfo adapter, SampleWarning sample)
{
    private const double NearbyMiles = 20;

    private readonly ResetRequest reset = new(
        sample.Now,
        adapter.Declares(Capability.ExchangeSet) ? [TestAuthority.Ephemeral.Root.Pem] : null
    );

    public void Run()
    {
        var takesAWarning =
            session.Ask(ResetOperation.Instance, reset) is not null
            && session.Ask(ReceiveOperation.Instance, Delivery(sample.File)) is not null;
        if (!takesAWarning)
        {
            return;
        }

        ExamineList();
        IfDeclared(Capability.RouteFilter, "It answers 'filter'.", AskForFilter);
        IfDeclared(Capability.Display, "It answers 'display'.", AskForDisplay);
        IfDeclared(Capability.Reports, "It adds 'report' to 'display' when asked.", AskForReport);
        IfDeclared(Capability.Restart, "It answers 'restart'.", AskForRestart);
        if (adapter.Declares(Capability.SecomClient))
        {
            new PollExamination(session, sample).Run();
        }

        // Some line readers give up at 64 KiB.
        session.Try(
            "It reads a request longer than 64 KiB.",
            () => Load(sample.Largest),
            advice: "That request was a line of at least 67 KB. Read lines of any length."
        );
        session.Try("It answers another 'reset'.", () => Send(ResetOperation.Instance, reset));
    }

    private void ExamineList()
    {
        var list = session.Ask(ListOperation.Instance, new ListRequest(sample.Now));
        if (list is { Warnings: [] } && adapter.Implementation.Products.Contains("S-124"))
        {
            session.Note(
                "'list' is empty after a valid warning was delivered.",
                advice: "A run will fail until the adapter lists what the product holds."
            );
        }
    }

    private void AskForFilter() =>
        Send(FilterOperation.Instance, new FilterRequest(sample.Now, SampleWarning.Place, NearbyMiles));

    private void AskForDisplay()
    {
        var nearby = new DisplayFilter(FilterOrigin.Ship, NearbyMiles);
        var request = new DisplayRequest(
            sample.Now,
            Position: SampleWarning.Place,
            Filter: nearby,
            Sort: SortBy.Issued
        );
        Send(DisplayOperation.Instance, request);
    }

    private void AskForReport()
    {
        var reply = Send(DisplayOperation.Instance, new DisplayRequest(sample.Now, ReportSince: sample.Now));
        if (reply.Report is null)
        {
            throw new AdapterException(
                "The reply to 'display' lacks the field 'report', which 'reportSince' asks for."
            );
        }
    }

    private void AskForRestart() => Send(RestartOperation.Instance, new RestartRequest(sample.Now));

    /// <summary>The warning is loaded again each time, since an adapter is restarted empty after a failure.</summary>
    private void IfDeclared(Capability capability, string good, Action ask)
    {
        if (adapter.Declares(capability))
        {
            session.Try(good, LoadAndAsk, advice: $"Mend it, or take '{capability}' out of 'capabilities'.");
        }

        void LoadAndAsk()
        {
            Load(sample.File);
            ask();
        }
    }

    private void Load(FileContent file)
    {
        Send(ResetOperation.Instance, reset);
        Send(ReceiveOperation.Instance, Delivery(file));
    }

    private ReceiveRequest Delivery(FileContent file) =>
        new(sample.Now, adapter.Declares(Capability.ExchangeSetOnly) ? sample.InSet(file) : [file]);

    private TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request) =>
        session.Connection.Send(operation, request);
}
