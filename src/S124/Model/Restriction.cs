namespace S124.Model;

/// <summary>The <c>restriction</c>, by the feature catalogue's codes.</summary>
public enum Restriction
{
    /// <summary>No ship may enter.</summary>
    EntryProhibited = 7,

    /// <summary>Ships may enter only on conditions.</summary>
    EntryRestricted = 8,

    /// <summary>Ships should keep out.</summary>
    AreaToBeAvoided = 14,

    /// <summary>No ship may stop.</summary>
    StoppingProhibited = 25,

    /// <summary>A speed limit applies.</summary>
    SpeedRestricted = 27,
}
