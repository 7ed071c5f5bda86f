using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Conformance.Packs.Scripts;
using S124.Conformance.Voyages;

namespace S124.Conformance.Packs.Playing;

/// <summary>What the packs have answered to the requests of one scenario, in the scenario's own names.</summary>
internal sealed class Recording
{
    /// <summary>The resets and restarts that were done.</summary>
    public HashSet<Request> Done { get; } = [];

    /// <summary>The scenario's files as they were sent, and those of them that were rejected.</summary>
    public Dictionary<Request, (PackedDelivery Sent, ReceiveReply Reply)> Imported { get; } = [];

    public Dictionary<Request, JsonNode> Replies { get; } = [];

    /// <summary>The requests that were not sent, each with the earlier one whose answer it shares.</summary>
    public Dictionary<Request, Request> Repeats { get; } = [];

    /// <summary>Why a pack ended before it had answered all of the scenario's requests.</summary>
    public AdapterException? Failure { get; set; }

    /// <summary>The adapter's stderr during the pack that so ended.</summary>
    public string Log { get; set; } = "";

    /// <summary>The scenarios that were beside this one in its fullest pack.</summary>
    public int Neighbours { get; set; }
}
