using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Reports;
using S124.Workflows.Changes;

namespace S124.Cli.Output;

/// <summary>Prints the impact of a change: in brief for a reader, and whole for a program.</summary>
internal sealed class ImpactOutput(Terminal terminal)
{
    private const int MostNames = 3;
    private const int MostFiles = 20;
    private const int LongestLine = 400;

    public void PrintText(Impact impact)
    {
        Heading($"{impact.Subject}: {Wording.Count(impact.Changes.Count, "difference")}");
        foreach (var change in impact.Changes)
        {
            var detail = change.Aspect is null
                ? change.After ?? change.Before
                : $"{change.Aspect} {change.Before} -> {change.After}";
            Line($"  {change.Verb, -7} {change.Item} {change.Name}: {detail}");
            if (change.Checks.Count + change.Scenarios.Count > 0)
            {
                string?[] touched =
                [
                    change.Checks.Count > 0 ? $"checks {string.Join(", ", change.Checks)}" : null,
                    change.Scenarios.Count > 0 ? Some(change.Scenarios) : null,
                ];
                Line($"            touches {string.Join("; ", touched.OfType<string>())}");
            }
        }

        var checks = impact.Changes.SelectMany(change => change.Checks).Distinct().Count();
        var scenarios = impact.Changes.SelectMany(change => change.Scenarios).Distinct().Count();
        terminal.Out.WriteLine();
        Heading($"In all, {Wording.Count(checks, "check")} and {Wording.Count(scenarios, "scenario")} are touched.");
        if (impact.BrokenScenarios is { } broken)
        {
            Line($"Scenarios whose valid datasets gain an error: {(broken.Count == 0 ? "none" : Some(broken))}");
        }

        if (impact.Corpus is { } corpus)
        {
            terminal.Out.WriteLine();
            Heading(
                $"Of {Wording.Count(corpus.Files, "file")}, {corpus.Invalidated.Count} become invalid, "
                    + $"{corpus.Worsened.Count} were invalid and gain an error, and {corpus.Cured.Count} become valid."
            );
            Files("invalid", corpus.Invalidated.Select(Describe));
            Files("worse", corpus.Worsened.Select(Describe));
            Files("valid", corpus.Cured);
        }
    }

    public void PrintJson(Impact impact) =>
        terminal.Out.WriteLine(
            new JsonObject
            {
                ["subject"] = impact.Subject,
                ["changes"] = List(impact.Changes, change => new JsonObject
                {
                    ["change"] = change.Verb,
                    ["item"] = change.Item,
                    ["name"] = change.Name,
                    ["aspect"] = change.Aspect,
                    ["before"] = change.Before,
                    ["after"] = change.After,
                    ["checks"] = List(change.Checks, id => id),
                    ["scenarios"] = List(change.Scenarios, id => id),
                }),
                ["brokenScenarios"] = impact.BrokenScenarios is { } broken ? List(broken, id => id) : null,
                ["corpus"] = impact.Corpus is not { } corpus
                    ? null
                    : new JsonObject
                    {
                        ["files"] = corpus.Files,
                        ["invalidated"] = List(corpus.Invalidated, Json),
                        ["worsened"] = List(corpus.Worsened, Json),
                        ["cured"] = List(corpus.Cured, path => path),
                    },
            }.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" })
        );

    private static JsonObject Json(NewErrors file) =>
        new() { ["path"] = file.Path, ["errors"] = List(file.Errors, error => new JsonObject
            {
                ["check"] = error.Check.Id,
                ["line"] = error.Line,
                ["message"] = error.Message,
                ["found"] = error.Found,
                ["wanted"] = error.Wanted,
            }) };

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => [.. items.Select(node)];

    private static string Describe(NewErrors file) =>
        $"{file.Errors[0]}{(file.Errors.Count > 1 ? $" ({file.Errors.Count - 1} more)" : "")}";

    private static string Some(IReadOnlyList<string> ids) =>
        $"{Wording.Count(ids.Count, "scenario")} ({string.Join(", ", ids.Take(MostNames))}{(ids.Count > MostNames ? ", …" : "")})";

    private void Files(string label, IEnumerable<string> lines)
    {
        foreach (var (index, line) in lines.Take(MostFiles + 1).Index())
        {
            Line($"  {label, -7} {(index < MostFiles ? line : "and more, which --format json lists")}");
        }
    }

    private void Heading(string text) => terminal.Out.WriteLine(terminal.Bold(Plain(text)));

    private void Line(string text) => terminal.Out.WriteLine(Plain(text));

    private static string Plain(string text) => Visible.Start(Visible.Text(text).Replace('\n', ' '), LongestLine);
}
