using System.Text.Json.Nodes;
using S124.Conformance.Roles.Services.Http;
using S124.Secom;

namespace S124.Conformance.Roles.Services.Secom;

/// <summary>What a service says of itself: its version of SECOM, and how S-124 can be had from it.</summary>
/// <param name="Prefix">What stands between the service's URL and the name of an interface.</param>
/// <param name="Capability">The reply to Capability, which may be a refusal.</param>
internal sealed record SecomOffer(SecomVersion Version, string Prefix, HttpReply Capability)
{
    public const string Get = "get";
    public const string GetSummary = "getSummary";
    public const string Subscription = "subscription";

    /// <summary>The entries of Capability that name S-124. Empty where it cannot be read.</summary>
    private readonly List<Entry> entries = EntriesIn(Capability);

    /// <summary>S-124 as the service spells it.</summary>
    public string Product => entries.FirstOrDefault()?.Product ?? Version.Product;

    /// <summary>
    /// Asks for the latest version first. A URL that ends in <c>/v1</c> or <c>/v2</c> may be of that version alone.
    /// </summary>
    /// <exception cref="ServiceException">No version answers Capability or Ping.</exception>
    public static SecomOffer Ask(ServiceClient client)
    {
        var below = SecomVersion.All.Select(version => (Version: version, Prefix: $"{version.Path}/"));
        var named = SecomVersion
            .All.Where(version => client.Root.AbsolutePath.EndsWith($"/{version.Path}/", StringComparison.Ordinal))
            .Select(version => (Version: version, Prefix: ""));
        List<SecomOffer> asked = [];
        foreach (var (version, prefix) in below.Concat(named))
        {
            asked.Add(new SecomOffer(version, prefix, client.Send(HttpMethod.Get, $"{prefix}capability")));
            if (asked[^1].entries.Count > 0)
            {
                return asked[^1];
            }
        }

        return asked.Find(offer => offer.Capability.IsSuccess)
            ?? asked.Find(offer => client.Send(HttpMethod.Get, $"{offer.Prefix}ping").IsSuccess)
            ?? throw new ServiceException(
                $"no version of SECOM answers: {string.Join("; ", asked.Select(offer => offer.Capability))}"
            );
    }

    public bool Offers(string way) => entries.Exists(entry => entry.Interfaces.Contains(way));

    /// <summary>Whether Capability names S-124, and not this interface. Silence is no denial.</summary>
    public bool Denies(string way) => entries.Count > 0 && !Offers(way);

    /// <summary>The containers in which an interface gives S-124, bare datasets first.</summary>
    public List<SecomContainer> Containers(string way) =>
        [
            .. entries
                .Where(entry => entry.Interfaces.Contains(way))
                .Select(entry => entry.Container)
                .OfType<SecomContainer>()
                .Distinct()
                .Order(),
        ];

    /// <summary>The container to ask an interface for; null to leave the choice to the service.</summary>
    public SecomContainer? UsualContainer(string way) => Containers(way) is [var first, ..] ? first : null;

    private static List<Entry> EntriesIn(HttpReply capability)
    {
        try
        {
            return capability.Read(body =>
                body.Items("capability")
                    .Where(entry => SecomVersion.NamesS124((string?)entry["dataProductType"]))
                    .Select(ReadEntry)
                    .ToList()
            );
        }
        catch (ServiceException)
        {
            return [];
        }
    }

    private static Entry ReadEntry(JsonNode entry)
    {
        SecomContainer? container = $"{entry["containerType"]}" switch
        {
            "0" or "S100_DataSet" => SecomContainer.Dataset,
            "1" or "S100_ExchangeSet" => SecomContainer.ExchangeSet,
            _ => null,
        };
        var interfaces = entry.Field("implementedInterfaces");
        string[] known = [Get, GetSummary, Subscription];
        return new Entry(
            (string)entry.Field("dataProductType")!,
            container,
            [.. known.Where(way => (bool?)interfaces[way] == true)]
        );
    }

    private sealed record Entry(string Product, SecomContainer? Container, string[] Interfaces);
}
