using S124.Adapters;
using S124.Reference.Displaying;
using S124.Reference.ExchangeSets;

namespace S124.Reference.Faults.Configurable;

/// <summary>A receiver with exchangeable parts that declares <c>s-98</c>, and by default follows it.</summary>
internal sealed class S98Receiver : ConfigurableReceiver
{
    public S98Receiver() => NewLoader = (store, trust) => new S98Loader(store, trust);

    public Func<ResetRequest, ResetRequest> ChangeReset { get; init; } = request => request;

    public Func<ReceiveReply, ReceiveReply> ChangeReceipt { get; init; } = reply => reply;

    public override HelloReply Hello(HelloRequest request)
    {
        var hello = base.Hello(request);
        return hello with { Capabilities = [.. hello.Capabilities!, Capability.S98.Name] };
    }

    public override void Reset(ResetRequest request) => base.Reset(ChangeReset(request));

    public override ReceiveReply Receive(ReceiveRequest request) => ChangeReceipt(base.Receive(request));

    /// <summary>Of the display's rules, only the changes to the request and to the reply apply.</summary>
    public override DisplayReply Display(DisplayRequest request) =>
        DisplayRules.Reply(ReferenceDisplay.Show(Receiver, DisplayRules.Request(request)));
}
