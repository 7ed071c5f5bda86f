using System.Text.RegularExpressions;
using Gherkin;
using Gherkin.CucumberMessages;
using Gherkin.CucumberMessages.Pickles;
using Messages = Io.Cucumber.Messages.Types;

namespace S124.Conformance.Suite;

/// <summary>Turns the text of a feature file into its cases.</summary>
internal static partial class FeatureFile
{
    /// <exception cref="ScenarioException">The text is not Gherkin, or a scenario could never be judged.</exception>
    public static IReadOnlyList<Scenario> Parse(string path, string text, bool builtIn = false)
    {
        var ids = new IncrementingIdGenerator();
        Messages.GherkinDocument document;
        try
        {
            document = new AstMessagesConverter(ids).ConvertGherkinDocumentToEventArgs(new Parser().Parse(new StringReader(text)), path);
        }
        catch (ParserException broken)
        {
            var first = (broken as CompositeParserException)?.Errors.First() ?? broken;
            throw new ScenarioException($"{path}:{first.Location?.Line}: this is not valid Gherkin: {Position().Replace(first.Message, "")}", broken);
        }

        if (document.Feature is not { } feature)
        {
            return [];
        }

        var inRules = feature.Children.SelectMany(child => child.Rule?.Children ?? []).ToList();
        var written = feature.Children.Select(child => child.Scenario).Concat(inRules.Select(child => child.Scenario))
            .OfType<Messages.Scenario>().ToDictionary(scenario => scenario.Id);
        var steps = feature.Children.Select(child => child.Background).Concat(inRules.Select(child => child.Background))
            .SelectMany(background => background?.Steps ?? []).Concat(written.Values.SelectMany(scenario => scenario.Steps)).ToDictionary(step => step.Id);

        // Gherkin drops an outline that has no rows, and would pass a scenario that has no steps.
        if (written.Values.FirstOrDefault(IsEmpty) is { } empty)
        {
            throw new ScenarioException($"{path}:{empty.Location.Line}: '{empty.Name}' has no steps, or no rows under Examples.");
        }

        return [.. new PickleCompiler(ids).Compile(document).Select(ToScenario)];

        Scenario ToScenario(Messages.Pickle pickle)
        {
            var source = written[pickle.AstNodeIds[0]];
            List<string> tags = [.. pickle.Tags.Select(tag => tag.Name).Distinct()];
            var id = tags.FindLast(tag => tag.StartsWith("@id:", StringComparison.Ordinal))?["@id:".Length..] ?? Slug($"{Path.GetFileNameWithoutExtension(path)} {source.Name}");
            if (pickle.AstNodeIds is [_, var rowId])
            {
                id = $"{id}/{RowKey(source, rowId)}";
            }

            return new Scenario(id, pickle.Name, feature.Name, path, (int)source.Location.Line, builtIn, tags, [.. pickle.Steps.Select(step => ToStep(step, steps[step.AstNodeIds[0]]))]);
        }
    }

    private static bool IsEmpty(Messages.Scenario scenario) =>
        scenario.Steps.Count == 0 || (scenario.Examples.Count > 0 && scenario.Examples.All(examples => examples.TableBody.Count == 0));

    /// <summary>A row is named by its <c>key</c> column, or else by its first, so that adding a row renames no other.</summary>
    private static string RowKey(Messages.Scenario outline, string rowId)
    {
        var examples = outline.Examples.Single(table => table.TableBody.Exists(row => row.Id == rowId));
        var column = Math.Max(0, examples.TableHeader.Cells.FindIndex(cell => cell.Value == "key"));
        return NotInId().Replace(examples.TableBody.Single(row => row.Id == rowId).Cells[column].Value, "-").Trim('-');
    }

    private static Step ToStep(Messages.PickleStep step, Messages.Step source) => new(
        source.Keyword.Trim(),
        step.Text,
        (int)source.Location.Line,
        step.Argument?.DataTable?.Rows.Select(row => (IReadOnlyList<string>)[.. row.Cells.Select(cell => cell.Value)]).ToList(),
        step.Argument?.DocString?.Content.ReplaceLineEndings("\n"));

    private static string Slug(string words) => NotInId().Replace(words.ToLowerInvariant(), "-").Trim('-');

    [GeneratedRegex(@"[^\w.+-]+")]
    private static partial Regex NotInId();

    [GeneratedRegex(@"^\(\d+:\d+\): ")]
    private static partial Regex Position();
}
