using S124.Adapters;
using S124.Conformance.Core;

namespace S124.Conformance.Gherkin;

/// <summary>The tags that the suite acts on. A role or a service protocol is tagged by its own name.</summary>
internal static class KnownTags
{
    /// <summary>Really waits, for a receiver without <c>clock</c>.</summary>
    public const string Slow = "@slow";

    /// <summary>Has every delivery wrapped in a signed exchange set.</summary>
    public const string Signed = "@signed";

    /// <summary>Has no signed twin, since an exchange set would add time and test nothing more.</summary>
    public const string NoTwin = "@no-twin";

    /// <summary>Turns on an open question.</summary>
    public const string Open = "@open";

    /// <summary>A long story, of which the report draws pictures.</summary>
    public const string Voyage = "@voyage";

    /// <summary>Its verdict rests on a draft.</summary>
    public const string Provisional = "@provisional";

    /// <summary>Is always skipped.</summary>
    public const string Ignore = "@ignore";

    /// <summary>In a scenario of S-412, makes every rule a "should".</summary>
    public const string Should = "@should";

    /// <summary>Is about weather warnings.</summary>
    public const string S412 = "@s412";

    /// <summary>In a scenario of S-412, needs navigational warnings too.</summary>
    public const string S124 = "@s124";

    public const string IdPrefix = "@id:";
    public const string RequirementPrefix = "@req:";
    public const string ProfilePrefix = "@profile:";
    public const string NeedsPrefix = "@needs:";
    public const string EditionPrefix = "@edition:";

    public static string Id(string id) => IdPrefix + id;

    public static string Requirement(Clause clause) => RequirementPrefix + clause.Tag;

    public static string Profile(string profile) => ProfilePrefix + profile;

    public static string Needs(Capability capability) => NeedsPrefix + capability.Name;

    public static string Edition(string name) => EditionPrefix + name;
}
