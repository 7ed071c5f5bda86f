namespace S124.Gml;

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
