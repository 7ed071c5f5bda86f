using System.Text.RegularExpressions;
using Gherkin;
using Gherkin.CucumberMessages;
using Gherkin.CucumberMessages.Pickles;
using S124.Conformance.Core;
using Messages = Io.Cucumber.Messages.Types;

namespace S124.Conformance.Gherkin;

/// <summary>Turns the text of a feature file into its cases.</summary>
internal static partial class FeatureFile
{
    /// <exception cref="ScenarioException">The text is not Gherkin, or a scenario could never be judged.</exception>
    public static IReadOnlyList<Scenario> Parse(string path, string text, bool builtIn = false)
    {
        text = builtIn ? text : TypedSpaces.MadePlain(text);
        var ids = new IncrementingIdGenerator();
        var document = ParseDocument(path, text, ids);
        if (document.Feature is not { } feature)
        {
            return [];
        }

        var written = ScenariosOf(feature).ToDictionary(scenario => scenario.Id);
        var steps = BackgroundsOf(feature)
            .SelectMany(background => background.Steps)
            .Concat(written.Values.SelectMany(scenario => scenario.Steps))
            .ToDictionary(step => step.Id);

        // Gherkin drops an outline that has no rows, and would pass a scenario that has no steps.
        if (written.Values.FirstOrDefault(IsEmpty) is { } empty)
        {
            throw new ScenarioException(
                $"{path}:{empty.Location.Line}: '{empty.Name}' has no steps, or no rows under Examples."
            );
        }

        if (!builtIn)
        {
            RefuseStepsInProse(path, text, DescriptionsOf(feature));
        }

        return [.. new PickleCompiler(ids).Compile(document).Select(ToScenario)];

        Scenario ToScenario(Messages.Pickle pickle)
        {
            var source = written[pickle.AstNodeIds[0]];
            List<string> tags = [.. pickle.Tags.Select(tag => tag.Name).Distinct()];
            var id = IdOf(path, source, tags);
            var key = pickle.AstNodeIds is [_, var rowId] ? RowKey(source, rowId) : null;
            return new Scenario(
                Id: key is null ? id : $"{id}/{key}",
                Name: key is null ? pickle.Name : NameOfRow(source, pickle.Name, key),
                Feature: feature.Name,
                File: path,
                Line: (int)source.Location.Line,
                BuiltIn: builtIn,
                Tags: tags,
                Steps: [.. pickle.Steps.Select(step => ToStep(step, steps[step.AstNodeIds[0]]))]
            );
        }
    }

    private static Messages.GherkinDocument ParseDocument(string path, string text, IncrementingIdGenerator ids)
    {
        try
        {
            var parsed = new Parser().Parse(new StringReader(text));
            return new AstMessagesConverter(ids).ConvertGherkinDocumentToEventArgs(parsed, path);
        }
        catch (ParserException broken)
        {
            var first = (broken as CompositeParserException)?.Errors.First() ?? broken;
            var cause = Position().Replace(first.Message, "");
            throw new ScenarioException($"{path}:{first.Location?.Line}: this is not valid Gherkin: {cause}", broken);
        }
    }

    private static IEnumerable<Messages.RuleChild> InRules(Messages.Feature feature) =>
        feature.Children.SelectMany(child => child.Rule?.Children ?? []);

    private static IEnumerable<Messages.Scenario> ScenariosOf(Messages.Feature feature) =>
        feature
            .Children.Select(child => child.Scenario)
            .Concat(InRules(feature).Select(child => child.Scenario))
            .OfType<Messages.Scenario>();

    private static IEnumerable<Messages.Background> BackgroundsOf(Messages.Feature feature) =>
        feature
            .Children.Select(child => child.Background)
            .Concat(InRules(feature).Select(child => child.Background))
            .OfType<Messages.Background>();

    private static IEnumerable<string?> DescriptionsOf(Messages.Feature feature) =>
        [
            feature.Description,
            .. feature.Children.Select(child => child.Rule?.Description),
            .. BackgroundsOf(feature).Select(background => background.Description),
            .. ScenariosOf(feature).Select(scenario => scenario.Description),
        ];

    /// <summary>The last <c>@id:</c> tag, or else the names of the file and the scenario.</summary>
    private static string IdOf(string path, Messages.Scenario source, List<string> tags)
    {
        var tag = tags.FindLast(each => each.StartsWith(KnownTags.IdPrefix, StringComparison.Ordinal));
        var id = tag is null
            ? Slug($"{Path.GetFileNameWithoutExtension(path)} {source.Name}")
            : tag[KnownTags.IdPrefix.Length..];

        // Parentheses would break a tag expression, and # starts a comment in a baseline.
        if (id.Length == 0 || id.AsSpan().ContainsAny("()#"))
        {
            throw new ScenarioException(
                $"{path}:{source.Location.Line}: the id '{id}' is empty, or has one of ( ) #. "
                    + "Give the scenario a tag such as @id:my-case."
            );
        }

        return id;
    }

    /// <summary>
    /// Gherkin takes a first step with a misspelt keyword for prose, and so all the steps below a misspelt first
    /// heading.
    /// </summary>
    private static void RefuseStepsInProse(string path, string text, IEnumerable<string?> descriptions)
    {
        var prose = descriptions.SelectMany(description =>
            description?.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? []
        );
        if (prose.FirstOrDefault(ReadsAsStep) is { } lost)
        {
            var line =
                Array.FindIndex(text.ReplaceLineEndings("\n").Split('\n'), written => written.Trim() == lost) + 1;
            throw new ScenarioException(
                $"{path}:{line}: this reads as a step, but stands where Gherkin takes it for a description "
                    + "and would never run it. "
                    + "A step starts with Given, When, Then or And and a plain space, "
                    + "below a line that starts with 'Scenario:'."
            );
        }

        static bool ReadsAsStep(string line)
        {
            var words = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            return Vocabulary.Knows(string.Join(' ', words)) || Vocabulary.Knows(string.Join(' ', words.Skip(1)));
        }
    }

    private static bool IsEmpty(Messages.Scenario scenario) =>
        scenario.Steps.Count == 0
        || (scenario.Examples.Count > 0 && scenario.Examples.All(examples => examples.TableBody.Count == 0));

    /// <summary>
    /// A row is named by its <c>key</c> column, or else by its first, so that adding a row renames no other.
    /// </summary>
    private static string RowKey(Messages.Scenario outline, string rowId)
    {
        var examples = outline.Examples.Single(table => table.TableBody.Exists(row => row.Id == rowId));
        var column = Math.Max(0, examples.TableHeader.Cells.FindIndex(cell => cell.Value == "key"));
        return NotInId().Replace(examples.TableBody.Single(row => row.Id == rowId).Cells[column].Value, "-").Trim('-');
    }

    /// <summary>A key has hyphens only because it is part of an id. One that the steps use too is a real value.</summary>
    private static string NameOfRow(Messages.Scenario outline, string name, string key)
    {
        const string Placeholder = "<key>";
        var isOnlyAName =
            outline.Name.Contains(Placeholder, StringComparison.Ordinal)
            && !outline.Steps.Exists(step => step.Text.Contains(Placeholder, StringComparison.Ordinal));
        return isOnlyAName && key.Length > 0
            ? name.Replace(key, key.Replace('-', ' '), StringComparison.Ordinal)
            : name;
    }

    private static Step ToStep(Messages.PickleStep step, Messages.Step source) =>
        new(
            source.Keyword.Trim(),
            step.Text,
            (int)source.Location.Line,
            step.Argument?.DataTable?.Rows.Select(row =>
                    (IReadOnlyList<string>)[.. row.Cells.Select(cell => cell.Value)]
                )
                .ToList(),
            step.Argument?.DocString?.Content.ReplaceLineEndings("\n")
        );

    private static string Slug(string words) => NotInId().Replace(words.ToLowerInvariant(), "-").Trim('-');

    [GeneratedRegex(@"[^\w.+-]+")]
    private static partial Regex NotInId();

    [GeneratedRegex(@"^\(\d+:\d+\): ")]
    private static partial Regex Position();
}
