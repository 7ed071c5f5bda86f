using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Checks;
using S124.Reports;
using S124.Workflows.Changes;

namespace S124.Cli.Output;

/// <summary>Prints the impact of a change: in brief for a reader, and whole for a program.</summary>
internal sealed class ImpactOutput(Terminal terminal)
{
    private const int MostNames = 3;
    private const int MostFiles = 20;
    private const int LongestLine = 400;

    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true, NewLine = "\n" };

    public void PrintText(Impact impact)
    {
        Heading($"{impact.Subject}: {Wording.Count(impact.Changes.Count, "difference")}");
        foreach (var change in impact.Changes)
        {
            PrintChange(change);
        }

        var checks = impact.Changes.SelectMany(change => change.Checks).Distinct().Count();
        var scenarios = impact.Changes.SelectMany(change => change.Scenarios).Distinct().Count();
        terminal.Out.WriteLine();
        Heading($"In all, {Wording.Count(checks, "check")} and {Wording.Count(scenarios, "scenario")} are touched.");
        if (impact.BrokenScenarios is { } broken)
        {
            var named = broken.Count == 0 ? "none" : Scenarios(broken);
            Line($"Scenarios whose valid datasets gain an error: {named}");
        }

        if (impact.Corpus is { } corpus)
        {
            PrintCorpus(corpus);
        }
    }

    public void PrintJson(Impact impact)
    {
        var brokenScenarios = impact.BrokenScenarios is null ? null : Texts(impact.BrokenScenarios);
        var corpus = impact.Corpus is null ? null : Json(impact.Corpus);
        var json = new JsonObject
        {
            ["subject"] = impact.Subject,
            ["changes"] = List(impact.Changes, Json),
            ["brokenScenarios"] = brokenScenarios,
            ["corpus"] = corpus,
        };
        terminal.Out.WriteLine(json.ToJsonString(Indented));
    }

    private static JsonObject Json(Change change) =>
        new()
        {
            ["change"] = change.Verb,
            ["item"] = change.Item,
            ["name"] = change.Name,
            ["aspect"] = change.Aspect,
            ["before"] = change.Before,
            ["after"] = change.After,
            ["checks"] = Texts(change.Checks),
            ["scenarios"] = Texts(change.Scenarios),
        };

    private static JsonObject Json(CorpusImpact corpus) =>
        new()
        {
            ["files"] = corpus.Files,
            ["invalidated"] = List(corpus.Invalidated, Json),
            ["worsened"] = List(corpus.Worsened, Json),
            ["cured"] = Texts(corpus.Cured),
        };

    private static JsonObject Json(NewErrors file) =>
        new() { ["path"] = file.Path, ["errors"] = List(file.Errors, Json) };

    private static JsonObject Json(Finding error) =>
        new()
        {
            ["check"] = error.Check.Id,
            ["line"] = error.Line,
            ["message"] = error.Message,
            ["found"] = error.Found,
            ["wanted"] = error.Wanted,
        };

    private static JsonArray Texts(IEnumerable<string> texts) => List(texts, text => text);

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => [.. items.Select(node)];

    private static string Describe(NewErrors file) =>
        file.Errors.Count > 1 ? $"{file.Errors[0]} ({file.Errors.Count - 1} more)" : $"{file.Errors[0]}";

    private static string Scenarios(IReadOnlyList<string> ids)
    {
        var named = ids.Count > MostNames ? ids.Take(MostNames).Append("…") : ids;
        return $"{Wording.Count(ids.Count, "scenario")} ({string.Join(", ", named)})";
    }

    private void PrintChange(Change change)
    {
        var detail = change.Aspect is null
            ? change.After ?? change.Before
            : $"{change.Aspect} {change.Before} -> {change.After}";
        Line($"  {change.Verb, -7} {change.Item} {change.Name}: {detail}");

        List<string> touched = [];
        if (change.Checks.Count > 0)
        {
            touched.Add($"checks {string.Join(", ", change.Checks)}");
        }

        if (change.Scenarios.Count > 0)
        {
            touched.Add(Scenarios(change.Scenarios));
        }

        if (touched.Count > 0)
        {
            Line($"            touches {string.Join("; ", touched)}");
        }
    }

    private void PrintCorpus(CorpusImpact corpus)
    {
        terminal.Out.WriteLine();
        Heading(
            $"Of {Wording.Count(corpus.Files, "file")}, {corpus.Invalidated.Count} become invalid, "
                + $"{corpus.Worsened.Count} were invalid and gain an error, and {corpus.Cured.Count} become valid."
        );
        PrintFiles("invalid", [.. corpus.Invalidated.Select(Describe)]);
        PrintFiles("worse", [.. corpus.Worsened.Select(Describe)]);
        PrintFiles("valid", [.. corpus.Cured]);
    }

    private void PrintFiles(string label, List<string> lines)
    {
        var shown =
            lines.Count > MostFiles ? lines.Take(MostFiles).Append("and more, which --format json lists") : lines;
        foreach (var line in shown)
        {
            Line($"  {label, -7} {line}");
        }
    }

    private void Heading(string text) => terminal.Out.WriteLine(terminal.Bold(Plain(text)));

    private void Line(string text) => terminal.Out.WriteLine(Plain(text));

    private static string Plain(string text) => Visible.Start(Visible.Text(text).Replace('\n', ' '), LongestLine);
}
