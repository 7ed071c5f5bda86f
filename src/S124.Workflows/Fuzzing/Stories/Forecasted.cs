using S124.Workflows.Fuzzing.Voyages;

namespace S124.Workflows.Fuzzing.Stories;

/// <summary>One S-412 dataset reaches the ship.</summary>
internal sealed record Forecasted(DateTimeOffset At, IReadOnlyList<Forecast> Warnings) : VoyageEvent(At)
{
    public override int Datasets => 1;

    public override IEnumerable<VoyageEvent> Simpler() =>
        FuzzCase
            .Cuts(Warnings)
            .Where(warnings => warnings.Count > 0)
            .Concat(
                FuzzCase.WithOneSmaller(Warnings, warning =>
                    new[] { warning with { Period = null }, warning with { NextUpdate = null } }.Where(one =>
                        one != warning
                    )
                )
            )
            .Select(warnings => this with { Warnings = warnings });
}
