namespace S124.Model;

/// <summary>The kind of a dataset and the reach of its series, by the feature catalogue's codes.</summary>
public enum WarningType
{
    LocalWarning = 1,
    CoastalWarning = 2,
    SubAreaWarning = 3,
    NavareaWarning = 4,
    NavareaNoWarning = 5,
    SubAreaNoWarning = 6,
    CoastalNoWarning = 7,
    LocalNoWarning = 8,
    NavareaBulletin = 9,
    SubAreaBulletin = 10,
    CoastalBulletin = 11,
    LocalBulletin = 12,
}

/// <summary>The reach of a series (PS 1.4.2), numbered as the <see cref="WarningType"/> of its warnings.</summary>
public enum Scope
{
    Local = 1,
    Coastal = 2,
    SubArea = 3,
    Navarea = 4,
}

/// <summary>A series has three warning types. The catalogue numbers its bulletins in the reverse order of its warnings.</summary>
internal static class WarningTypes
{
    extension(WarningType type)
    {
        public Scope Scope => (Scope)((int)type switch
        {
            <= 4 => (int)type,
            <= 8 => 9 - (int)type,
            _ => 13 - (int)type,
        });
    }

    extension(Scope scope)
    {
        public WarningType Warning => (WarningType)(int)scope;

        public WarningType NoWarning => (WarningType)(9 - (int)scope);

        public WarningType Bulletin => (WarningType)(13 - (int)scope);

        /// <summary>The scope as the adapter protocol and the scenarios spell it.</summary>
        public string Name => scope switch
        {
            Scope.Local => "local",
            Scope.Coastal => "coastal",
            Scope.SubArea => "sub-area",
            _ => "navarea",
        };
    }
}
