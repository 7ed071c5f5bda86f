using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>One part of a generated warning.</summary>
/// <param name="Place">Null where the part has no place.</param>
internal sealed record StoryPart(GeneratedPlace? Place)
{
    /// <summary>The one language besides English in which stories are written.</summary>
    public const string OtherLanguage = "fra";

    public GeneratedPlace? Affecting { get; init; }

    public string? Label { get; init; }

    public string? Text { get; init; }

    public string? Translation { get; init; }

    public IReadOnlyList<Period> Periods { get; init; } = [];

    /// <summary>The table of the step that issues a warning in parts.</summary>
    public static IReadOnlyList<IReadOnlyList<string>> Table(IReadOnlyList<StoryPart> parts) =>
        StepWriter.Table(
            parts,
            ("place", part => part.Place?.Write() ?? "nowhere"),
            ("affecting", part => part.Affecting?.Write()),
            ("labelled", part => part.Label),
            ("active", part => string.Join("; ", part.Periods)),
            ("saying", part => part.Text),
            ($"saying in {OtherLanguage}", part => part.Translation)
        );

    public IEnumerable<StoryPart> Simpler() =>
        new[]
        {
            this with
            {
                Affecting = null,
            },
            this with
            {
                Label = null,
            },
            this with
            {
                Translation = null,
            },
            this with
            {
                Text = null,
                Translation = null,
            },
        }
            .Concat(FuzzCase.Cuts(Periods).Select(periods => this with { Periods = periods }))
            .Where(part => part != this);
}
