namespace S124.Adapters;

/// <summary>
/// An implementation whose <c>hello</c> reply is amended. It has the roles of the inner implementation, which
/// <see cref="As"/> finds.
/// </summary>
internal sealed class Relabelled(IImplementation inner, Func<HelloReply, HelloReply> amend)
    : IImplementation,
        IDisposable
{
    private IImplementation Inner => inner;

    /// <summary>The part of an implementation that has this interface, or null.</summary>
    public static TRole? As<TRole>(IImplementation implementation)
        where TRole : class =>
        implementation switch
        {
            TRole role => role,
            Relabelled outer => As<TRole>(outer.Inner),
            _ => null,
        };

    public HelloReply Hello(HelloRequest request) => amend(inner.Hello(request));

    public void Dispose() => (inner as IDisposable)?.Dispose();
}
