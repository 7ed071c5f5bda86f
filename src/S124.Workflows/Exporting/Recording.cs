using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Voyages;
using S124.Results;

namespace S124.Workflows.Exporting;

/// <summary>A scenario that was run once so that its requests can be written out.</summary>
/// <param name="HoldsFixedTimes">Whether it delivers a file from disk, whose dates cannot be moved.</param>
internal sealed record Recording(
    ScenarioRun Run,
    ScenarioResult Result,
    IReadOnlyList<Exchange> Exchanges,
    bool HoldsFixedTimes
)
{
    /// <param name="standIn">
    /// Answers in place of the implementation that will be tested. No expected list is taken from it.
    /// </param>
    /// <exception cref="ScenarioException">The scenario is written wrongly.</exception>
    public static Recording Of(
        Scenario scenario,
        IAdapterConnection standIn,
        AdapterInfo adapterInfo,
        RunSettings settings
    )
    {
        using var recorder = new RecordingConnection(standIn);
        var (run, result) = new ScenarioRunner(adapterInfo, settings with { Starting = recorder.Start }).Run(
            scenario,
            recorder
        );
        return new Recording(run, result, recorder.Exchanges, recorder.HoldsFixedTimes);
    }

    private sealed class RecordingConnection(IAdapterConnection standIn) : IAdapterConnection
    {
        private RunObserver? observer;

        public List<Exchange> Exchanges { get; } = [];

        public bool HoldsFixedTimes { get; private set; }

        public void Start(RunObserver started) => observer = started;

        public TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
        {
            var reply = standIn.Send(operation, request);
            var expected = operation is ListOperation ? ExportedList.Of(observer!) : null;
            HoldsFixedTimes |=
                operation is ReceiveOperation && observer!.Voyage.Resolve<ReceiverLink>().HoldsFixedTimes;
            Exchanges.Add(
                new Exchange(observer!.Run.Step, operation.Name, request!, expected, () =>
                    (
                        JsonSerializer.SerializeToNode(request, operation.RequestType)!.AsObject(),
                        JsonSerializer.SerializeToNode(reply, operation.ReplyType)!.AsObject()
                    )
                )
            );
            return reply;
        }

        public string TakeLog() => standIn.TakeLog();

        public void Dispose() => observer = null;
    }
}

/// <summary>One request of a recording.</summary>
/// <param name="Expected">Given for a <c>list</c>.</param>
/// <param name="Json">The request as it would travel, and the stand-in's reply.</param>
internal sealed record Exchange(
    int Step,
    string Op,
    object Request,
    ExportedList? Expected,
    Func<(JsonObject Request, JsonObject Reply)> Json
);
