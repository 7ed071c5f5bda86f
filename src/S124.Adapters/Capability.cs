namespace S124.Adapters;

/// <summary>
/// Something that an implementation can do beyond the minimum of its roles. docs/adapters.md describes each.
/// </summary>
internal sealed record Capability
{
    private static readonly List<Capability> Known = [];

    // Of any role.
    public static readonly Capability Clock = Define("clock");
    public static readonly Capability ExchangeSet = Define("exchange-set");
    public static readonly Capability Sessions = Define("sessions");
    public static readonly Capability ReadsS128 = Define("reads-s-128");

    // Of a receiver.
    public static readonly Capability Missing = Define("missing");
    public static readonly Capability History = Define("history");
    public static readonly Capability ExchangeSetOnly = Define("exchange-set-only");
    public static readonly Capability SupportFiles = Define("support-files");
    public static readonly Capability Display = Define("display");
    public static readonly Capability Reports = Define("reports");
    public static readonly Capability Restart = Define("restart");
    public static readonly Capability RouteFilter = Define("route-filter");
    public static readonly Capability S98 = Define("s-98");
    public static readonly Capability SecomClient = Define("secom-client");

    // Of a validator.
    public static readonly Capability Series = Define("series");

    // Of a producer.
    public static readonly Capability Bulletins = Define("bulletins");
    public static readonly Capability Languages = Define("languages");

    // Of a service.
    public static readonly Capability Iala = Define("iala");
    public static readonly Capability Secom = Define("secom");
    public static readonly Capability Fetch = Define("fetch");
    public static readonly Capability SeriesRequests = Define("series-requests");
    public static readonly Capability Subscription = Define("subscription");
    public static readonly Capability S128 = Define("s-128");

    // Not declared in `capabilities`, but named in the same way as the cause of a skip.
    public static readonly Capability ScopeInIds = new("scope");
    public static readonly Capability FinalEdition = new("edition 2.0.0");

    private Capability(string name) => Name = name;

    /// <summary>Those that the suite knows.</summary>
    public static IReadOnlyList<Capability> All => Known;

    /// <summary>Its name in the protocol, in a <c>@needs:</c> tag and in results.</summary>
    public string Name { get; }

    /// <summary>
    /// The capability that a user's text names. A user's own scenarios may need one that the suite does not know.
    /// </summary>
    public static Capability Parse(string name) => new(name);

    public override string ToString() => Name;

    private static Capability Define(string name)
    {
        var capability = new Capability(name);
        Known.Add(capability);
        return capability;
    }
}
