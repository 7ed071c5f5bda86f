using S124.Adapters;
using S124.Conformance.Core;

namespace S124.Conformance.Gherkin;

/// <summary>One case of the suite: a scenario, or one row of an outline, with its background.</summary>
/// <param name="File">Its path in the repository, or as the user gave it.</param>
/// <param name="Tags">Its own tags and those that it inherits, each with its <c>@</c>.</param>
internal sealed record Scenario(
    string Id,
    string Name,
    string Feature,
    string File,
    int Line,
    bool BuiltIn,
    IReadOnlyList<string> Tags,
    IReadOnlyList<Step> Steps
)
{
    /// <summary>Named by a tag such as <c>@validator</c>. A scenario without one is for receivers.</summary>
    public Role Role => Role.All.FirstOrDefault(role => Tags.Contains($"@{role}")) ?? Role.Receiver;

    /// <summary>
    /// The files of a generated case, by the paths that its steps name. They stand in for files on disk.
    /// </summary>
    public IReadOnlyList<FileContent> Generated
    {
        get;
        init
        {
            field = value;
            GeneratedByPath = value.ToLookup(file => file.Path);
        }
    } = [];

    /// <summary>The same for look-up, since the replay of an archive has thousands. Null where there are none.</summary>
    public ILookup<string, FileContent>? GeneratedByPath { get; private init; }

    public IReadOnlyList<string> Requirements => [.. Values(KnownTags.RequirementPrefix)];

    public bool Provisional => IsWeather || Tags.Contains(KnownTags.Provisional);

    /// <summary>Whether it is about S-412, whose verdicts are provisional and kept apart from those of S-124.</summary>
    public bool IsWeather => Tags.Contains(KnownTags.S412);

    /// <summary>The products without which it is skipped. One with <c>@s412</c> and <c>@s124</c> needs both.</summary>
    public IReadOnlyList<string> Products
    {
        get
        {
            if (IsWeather)
            {
                return Tags.Contains(KnownTags.S124) ? ["S-124", "S-412"] : ["S-412"];
            }

            return Role == Role.Geometry ? [] : ["S-124"];
        }
    }

    /// <summary>
    /// Its <c>@profile:</c> tags, or else its role's own profile. An ECDIS has to keep the lifecycle too.
    /// </summary>
    public IReadOnlyList<string> Profiles
    {
        get
        {
            var named = Values(KnownTags.ProfilePrefix).ToList();
            if (named.Count > 0)
            {
                return named;
            }

            if (IsWeather)
            {
                return [$"s412-{Role}"];
            }

            return Role == Role.Receiver ? ["lifecycle", "ecdis"] : [Role.Name];
        }
    }

    /// <summary>The capabilities without which the whole scenario is skipped.</summary>
    public IEnumerable<Capability> Needs => Values(KnownTags.NeedsPrefix).Select(Capability.Parse);

    public string Digest => ShortDigest.OfLines(Steps.Select(step => step.Content));

    /// <summary>The values of its tags that start with a prefix of <see cref="KnownTags"/>.</summary>
    public IEnumerable<string> Values(string prefix) =>
        Tags.Where(tag => tag.StartsWith(prefix, StringComparison.Ordinal))
            .Select(tag => tag[prefix.Length..])
            .Distinct();

    public override string ToString() => Id;
}

/// <param name="Table">Its data table, header first.</param>
internal sealed record Step(
    string Keyword,
    string Text,
    int Line,
    IReadOnlyList<IReadOnlyList<string>>? Table = null,
    string? DocString = null
)
{
    /// <summary>All that the step means, whatever its keyword and layout.</summary>
    public string Content =>
        $"{Text}\n{string.Join('\n', (Table ?? []).Select(row => string.Join('|', row)))}\n{DocString}";
}
