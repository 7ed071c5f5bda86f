namespace S124.Model;

/// <summary>The kind of a dataset and the reach of its series, by the feature catalogue's codes.</summary>
public enum WarningType
{
    /// <summary>A warning of a local series.</summary>
    LocalWarning = 1,

    /// <summary>A warning of a coastal series.</summary>
    CoastalWarning = 2,

    /// <summary>A warning of a sub-area series.</summary>
    SubAreaWarning = 3,

    /// <summary>A warning of a NAVAREA series.</summary>
    NavareaWarning = 4,

    /// <summary>Says that a NAVAREA series has no warning in force.</summary>
    NavareaNoWarning = 5,

    /// <summary>Says that a sub-area series has no warning in force.</summary>
    SubAreaNoWarning = 6,

    /// <summary>Says that a coastal series has no warning in force.</summary>
    CoastalNoWarning = 7,

    /// <summary>Says that a local series has no warning in force.</summary>
    LocalNoWarning = 8,

    /// <summary>Lists the warnings in force of a NAVAREA series.</summary>
    NavareaBulletin = 9,

    /// <summary>Lists the warnings in force of a sub-area series.</summary>
    SubAreaBulletin = 10,

    /// <summary>Lists the warnings in force of a coastal series.</summary>
    CoastalBulletin = 11,

    /// <summary>Lists the warnings in force of a local series.</summary>
    LocalBulletin = 12,
}
