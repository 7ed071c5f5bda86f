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

/// <summary>The reach of a series (PS 1.4.2), numbered as the <see cref="WarningType"/> of its warnings.</summary>
public enum Scope
{
    /// <summary>Inshore waters, such as those of a port.</summary>
    Local = 1,

    /// <summary>The coastal waters of a national coordinator.</summary>
    Coastal = 2,

    /// <summary>A part of a NAVAREA that has its own coordinator.</summary>
    SubArea = 3,

    /// <summary>One of the sea areas of the worldwide service.</summary>
    Navarea = 4,
}

/// <summary>A series has three warning types. The catalogue numbers its bulletins in the reverse order of its warnings.</summary>
internal static class WarningTypes
{
    extension(WarningType type)
    {
        public Scope Scope =>
            (Scope)(
                (int)type switch
                {
                    <= 4 => (int)type,
                    <= 8 => 9 - (int)type,
                    _ => 13 - (int)type,
                }
            );
    }

    extension(Scope scope)
    {
        public WarningType Warning => (WarningType)(int)scope;

        public WarningType NoWarning => (WarningType)(9 - (int)scope);

        public WarningType Bulletin => (WarningType)(13 - (int)scope);

        /// <summary>The scope as the adapter protocol and the scenarios spell it.</summary>
        public string Name =>
            scope switch
            {
                Scope.Local => "local",
                Scope.Coastal => "coastal",
                Scope.SubArea => "sub-area",
                _ => "navarea",
            };
    }
}
