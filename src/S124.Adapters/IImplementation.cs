namespace S124.Adapters;

/// <summary>An implementation under test. It also implements the interface of each role that it declares.</summary>
/// <remarks>
/// These interfaces never gain a member, and the records never gain a parameter, so an assembly that was built against
/// one release works with the later ones. A new operation comes as a new interface, and a new field as an optional
/// <c>init</c> property.
/// </remarks>
public interface IImplementation
{
    /// <summary>Names the implementation and declares what it can do. What it does not declare is skipped.</summary>
    HelloReply Hello(HelloRequest request);
}

/// <summary>The first request of a run.</summary>
public sealed record HelloRequest(int Protocol = 1);

/// <summary>What an implementation declares about itself.</summary>
/// <param name="Roles">Such as <c>receiver</c> or <c>validator</c>.</param>
/// <param name="Capabilities">Such as <c>clock</c>, <c>missing</c> or <c>history</c>.</param>
/// <param name="Editions">The editions of S-124 that it reads; by default <c>2.0.0</c>.</param>
/// <param name="Products">The products that it handles; by default <c>S-124</c>.</param>
public sealed record HelloReply(
    string Name,
    string Version,
    IReadOnlyList<string> Roles,
    IReadOnlyList<string>? Capabilities = null,
    IReadOnlyList<string>? Editions = null,
    IReadOnlyList<string>? Products = null,
    int Protocol = 1
)
{
    /// <summary>
    /// The scopes in which a producer issues warnings: <c>navarea</c>, <c>sub-area</c>, <c>coastal</c> or
    /// <c>local</c>. By default it has all four.
    /// </summary>
    public IReadOnlyList<string>? Scopes { get; init; }

    /// <summary>How much a receiver holds, so that a packed run can put more scenarios into its store at once.</summary>
    public StoreCapacity? Capacity { get; init; }
}

/// <summary>How much a receiver holds at one time.</summary>
public sealed class StoreCapacity
{
    /// <summary>The datasets, with bulletins and those that have ended. A figure below 454 counts as 454.</summary>
    public int? Warnings { get; init; }

    /// <summary>The series. A figure below 21 counts as 21.</summary>
    public int? Series { get; init; }
}
