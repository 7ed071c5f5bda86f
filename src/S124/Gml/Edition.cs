namespace S124.Gml;

/// <summary>An edition of S-124, or a spelling of one that is met in the field.</summary>
public enum Edition
{
    /// <summary>Edition 2.0.0 in its final schema.</summary>
    Final,

    /// <summary>Edition 2.0.0 as IHO's S-164 test data spells it: another namespace, some older names, and times in basic format.</summary>
    S164,

    /// <summary>The schema of December 2024 that preceded Edition 2.0.0.</summary>
    PreRelease,

    /// <summary>Edition 1.5.</summary>
    Edition15,

    /// <summary>Edition 1.0.0.</summary>
    Edition10,

    /// <summary>The working draft of June 2019. It has no schema, so it is encoded by that of October 2018.</summary>
    Draft,
}

/// <summary>The names and namespaces of the editions.</summary>
internal static class Editions
{
    /// <summary>The edition with this name in the adapter protocol, or null.</summary>
    public static Edition? Named(string name) =>
        Enum.GetValues<Edition>().Where(edition => edition.Name == name).Cast<Edition?>().FirstOrDefault();

    extension(Edition edition)
    {
        /// <summary>The name in the adapter protocol and in reports.</summary>
        public string Name =>
            edition switch
            {
                Edition.Final => "2.0.0",
                Edition.S164 => "2.0.0-s164",
                Edition.PreRelease => "2.0.0-prerelease",
                Edition.Edition15 => "1.5",
                Edition.Draft => "2019-draft",
                _ => "1.0.0",
            };

        public string Namespace =>
            edition switch
            {
                Edition.Final => "http://www.iho.int/S124/gml/2.0",
                Edition.S164 => "http://www.iho.int/S124/2.0",
                Edition.Edition15 => "http://www.iho.int/S124/1.5",
                Edition.Draft => "http://www.iho.int/S124/gml/cs0/0.1",
                _ => "http://www.iho.int/S124/1.0",
            };
    }
}
