namespace S124.Model;

/// <summary>
/// A series has three warning types. The catalogue numbers its bulletins in the reverse order of its warnings.
/// </summary>
internal static class WarningTypes
{
    extension(WarningType type)
    {
        public Scope Scope =>
            (int)type switch
            {
                <= 4 => (Scope)(int)type,
                <= 8 => (Scope)(9 - (int)type),
                _ => (Scope)(13 - (int)type),
            };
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
