using S124.Adapters;
using S124.Reference.Serving;

namespace S124.Reference.Faults.Configurable;

/// <summary>The reference with another service behind the operations of the service role.</summary>
internal class ConfigurableService : ReferenceImplementation
{
    private readonly ServiceAdapter adapter = new();

    public Func<ServiceSettings, ReferenceService> NewService { get; init; } =
        settings => new ReferenceService(settings);

    /// <summary>
    /// How many real seconds the suite should allow a long poll, if not as many as for the reference.
    /// </summary>
    public double? LongPollDelay { get; init; }

    public override OpenReply Open(OpenRequest request)
    {
        var reply = adapter.Open(NewService(adapter.SettingsFor(request)), request.Now);
        return reply with { Iala = reply.Iala! with { Delay = LongPollDelay ?? reply.Iala.Delay } };
    }

    public override void Publish(PublishRequest request) => adapter.Publish(request);

    public override FetchReply Fetch(FetchRequest request) => adapter.Fetch(request);
}
