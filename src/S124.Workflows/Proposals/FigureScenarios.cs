using System.Text;
using S124.Conformance.Gherkin;
using S124.Conformance.ValidSamples;
using S124.Conformance.Voyages;
using S124.Model;

namespace S124.Workflows.Proposals;

/// <summary>Scenarios at the edge of each figure that a proposal changes, since the built-in ones test the old edge.</summary>
internal static class FigureScenarios
{
    private const string Source = "figures.txt";

    private static readonly TimeSpan Margin = TimeSpan.FromSeconds(30);

    public static IEnumerable<Scenario> For(Figures figures)
    {
        var standard = Figures.Standard;
        return
        [
            .. figures.NewFor == standard.NewFor ? [] : NewFor(figures.NewFor),
            .. figures.CancelledKeptFor == standard.CancelledKeptFor ? [] : KeptFor(figures.CancelledKeptFor),
            .. figures.DatasetKilobytes == standard.DatasetKilobytes ? [] : Size(figures),
        ];
    }

    private static IReadOnlyList<Scenario> NewFor(TimeSpan time) =>
        FeatureFile.Parse(
            Source,
            $"""
            @generated
            Feature: The proposed figures
              @id:proposed-new-for @profile:ecdis @needs:display @req:11.1.1
              Scenario: A warning that nobody reads is new for {FigureTable.Spell(time)}
                Given NAVAREA I issues 41/26 on {After(TimeSpan.Zero)}
                When it is {After(time - Margin)}
                Then 41/26 is still marked new
                When it is {After(time + Margin)}
                Then 41/26 is no longer marked new
            """
        );

    private static IReadOnlyList<Scenario> KeptFor(TimeSpan time) =>
        FeatureFile.Parse(
            Source,
            $"""
            @generated
            Feature: The proposed figures
              @id:proposed-cancelled-kept-for @req:11.1.3
              Scenario: A cancelled warning is kept for {FigureTable.Spell(time)}
                Given NAVAREA I issues 41/26 on {After(-TimeSpan.FromDays(1))}
                And NAVAREA I issues 42/26, cancelling 41/26, on {After(TimeSpan.Zero)}
                When it is {After(time - Margin)}
                Then 41/26 is listed as cancelled
            """
        );

    private static IEnumerable<Scenario> Size(Figures figures)
    {
        var plain = new Sample("", Plain.Warning).ToFile();
        var room = figures.MostCertainBytes - plain.Bytes.Length;
        var file = plain with
        {
            Bytes = [.. plain.Bytes, .. Encoding.UTF8.GetBytes(new string(' ', Math.Max(0, room)))],
        };
        var trait = $"a size of {figures.DatasetKilobytes} KB";
        return room < 0 ? [] : SentDatasetScenarios.Of(Source, "proposed-dataset-size", trait, file);
    }

    private static string After(TimeSpan time) => VoyageClock.Write(Plain.Issued + time);
}
