using S124.Adapters;

namespace S124.Reference.Faults.Variants;

internal static class HelloReplies
{
    /// <summary>The same implementation, declaring no other role and only these capabilities.</summary>
    public static HelloReply AsReceiverOnly(this HelloReply hello, params IEnumerable<Capability> capabilities) =>
        hello with
        {
            Roles = [Role.Receiver.Name],
            Capabilities = [.. capabilities.Select(capability => capability.Name)],
        };
}
