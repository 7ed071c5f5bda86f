using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Running;
using S124.Signatures;

namespace S124.Cli.Doctor;

/// <summary>Tries the operations of the receiver role, and those of each capability that is declared.</summary>
internal sealed class ReceiverExamination(DoctorSession visit, AdapterInfo declaration, SampleWarning sample)
{
    private const double NearbyMiles = 20;

    private readonly ResetRequest reset = new(
        sample.Now,
        declaration.Declares(Capability.ExchangeSet) ? [TestAuthority.Ephemeral.Root.Pem] : null
    );

    public void Run()
    {
        if (
            visit.Ask(ResetOperation.Instance, reset) is null
            || visit.Ask(ReceiveOperation.Instance, Delivery(sample.File)) is null
        )
        {
            return;
        }

        if (
            visit.Ask(ListOperation.Instance, new ListRequest(sample.Now)) is { Warnings: [] }
            && declaration.Implementation.Products.Contains("S-124")
        )
        {
            visit.Note(
                "'list' is empty after a valid warning was delivered.",
                "A run will fail until the adapter lists what the product holds."
            );
        }

        var display = new DisplayRequest(
            sample.Now,
            Position: SampleWarning.Place,
            Filter: new DisplayFilter(FilterOrigin.Ship, NearbyMiles),
            Sort: SortBy.Issued
        );
        IfDeclared(Capability.RouteFilter, "It answers 'filter'.", () =>
            Send(FilterOperation.Instance, new FilterRequest(sample.Now, SampleWarning.Place, NearbyMiles))
        );
        IfDeclared(Capability.Display, "It answers 'display'.", () => Send(DisplayOperation.Instance, display));
        IfDeclared(Capability.Reports, "It adds 'report' to 'display' when asked.", () =>
            _ = Send(DisplayOperation.Instance, new DisplayRequest(sample.Now, ReportSince: sample.Now)).Report
                ?? throw new AdapterException(
                    "The reply to 'display' lacks the field 'report', which 'reportSince' asks for."
                )
        );
        IfDeclared(Capability.Restart, "It answers 'restart'.", () =>
            Send(RestartOperation.Instance, new RestartRequest(sample.Now))
        );

        // Some line readers give up at 64 KiB.
        visit.Try(
            "It reads a request longer than 64 KiB.",
            () => Load(sample.Largest),
            "That request was a line of at least 67 KB. Read lines of any length."
        );
        visit.Try("It answers another 'reset'.", () => Send(ResetOperation.Instance, reset));
    }

    /// <summary>Each starts anew, since a failure before it has left an adapter that holds nothing.</summary>
    private void IfDeclared(Capability capability, string good, Action ask)
    {
        if (declaration.Declares(capability))
        {
            visit.Try(good, LoadAndAsk, $"Mend it, or take '{capability}' out of 'capabilities'.");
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
        new(sample.Now, declaration.Declares(Capability.ExchangeSetOnly) ? sample.InSet(file) : [file]);

    private TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request) =>
        visit.Connection.Send(operation, request);
}
