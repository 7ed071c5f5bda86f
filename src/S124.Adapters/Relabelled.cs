namespace S124.Adapters;

/// <summary>An implementation whose <c>hello</c> reply is amended. It has the roles of the one within, which <see cref="As"/> finds.</summary>
internal sealed class Relabelled(IImplementation within, Func<HelloReply, HelloReply> amend)
    : IImplementation,
        IDisposable
{
    private IImplementation Within => within;

    /// <summary>The part of an implementation that has this interface, or null.</summary>
    public static TRole? As<TRole>(IImplementation implementation)
        where TRole : class =>
        implementation as TRole ?? (implementation is Relabelled outer ? As<TRole>(outer.Within) : null);

    public HelloReply Hello(HelloRequest request) => amend(within.Hello(request));

    public void Dispose() => (within as IDisposable)?.Dispose();
}
