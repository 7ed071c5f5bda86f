namespace S124.Conformance.Voyages.Channels.Secom;

/// <summary>How a service answers during one fetch.</summary>
internal sealed record ServiceOffer(IReadOnlyList<OfferedItem> Items)
{
    /// <summary>So few that most lists take several pages.</summary>
    public const int UsualPageLimit = 4;

    public int PageLimit { get; init; } = UsualPageLimit;

    /// <summary>What takes the place of <see cref="Items"/> once a page has been sent, if the list changes.</summary>
    public IReadOnlyList<OfferedItem>? AfterFirstPage { get; init; }

    public LinkFault? Fault { get; init; }
}
