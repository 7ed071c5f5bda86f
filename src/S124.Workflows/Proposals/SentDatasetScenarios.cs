using S124.Adapters;
using S124.Conformance.Gherkin;
using S124.Conformance.ValidSamples;
using S124.Conformance.Voyages;
using S124.Gml;

namespace S124.Workflows.Proposals;

/// <summary>Sends a dataset that only the proposal allows to a receiver, a reader and a validator.</summary>
internal static class SentDatasetScenarios
{
    /// <param name="source">The part of the proposal that the scenarios are made from.</param>
    /// <param name="trait">Completes the words "a dataset with".</param>
    /// <param name="file">A warning with the identifier and time of <see cref="Plain.Warning"/>.</param>
    public static IEnumerable<Scenario> Of(string source, string id, string trait, FileContent file)
    {
        var subject = trait.ReplaceLineEndings(" ");
        var scenarios = FeatureFile.Parse(
            source,
            $"""
            @generated
            Feature: Datasets that the proposal allows
              @id:{id}/receiver @receiver @req:9.2.1
              Scenario: A receiver loads a warning with {subject}
                When the ship receives the file "{file.Path}" on {VoyageClock.Write(Plain.Issued)}
                Then {Plain.Id.Number}/26 is in force

              @id:{id}/reader @reader @req:8.1.1
              Scenario: A reader reads a warning with {subject}
                When the reader is given "{file.Path}"
                Then it reads these values
                  | field                                          | value |
                  | preamble.messageSeriesIdentifier.warningNumber | {Plain.Id.Number} |

              @id:{id}/validator @validator @req:8.11.1
              Scenario: A validator accepts a warning with {subject}
                When the validator is given the valid "{file.Path}"
                Then it reports no error
            """
        );

        // The judge has to know which warning it sends. A new kind of warningType, for one, is beyond it.
        var canBeJudged = DatasetReader.Read(file.Bytes).Dataset?.Id.Number == Plain.Id.Number;
        return scenarios
            .Where(scenario => canBeJudged || scenario.Role != Role.Receiver)
            .Select(scenario => scenario with { Generated = [file] });
    }
}
