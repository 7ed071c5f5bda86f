using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using S124.Cli.Options;
using S124.Cli.Output;
using S124.ExchangeSets;
using S124.Gml;
using S124.Json;
using S124.Reports;
using S124.Weather;
using S124.Workflows;
using S124.Xml;

namespace S124.Cli.Commands;

/// <summary><c>s124 show</c>: what one dataset says.</summary>
internal sealed class ShowCommand(Terminal terminal) : ICliCommand
{
    private static readonly JsonSerializerOptions Compact = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };
    private static readonly JsonSerializerOptions Indented = new(Compact) { WriteIndented = true, NewLine = "\n" };

    private readonly Argument<string> file = new("FILE")
    {
        Description = "A dataset of the 2019 draft or of Edition 1.0.0, 1.5 or 2.0.0, or of S-412.",
    };
    private readonly FormatOption format = new(
        "json is the reply of the read operation; geojson opens in a GIS.",
        "text",
        "json",
        "geojson"
    );

    public string Name => "show";

    public Command Create()
    {
        var command = new Command(
            Name,
            "Print what a dataset says. How it departs from the final 2.0.0 form goes to stderr.\n"
                + "Example: s124 show 124XX00A1.GML --format geojson"
        )
        {
            file,
            format.Option,
        };
        command.SetAction(Show);
        return command;
    }

    private int Show(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(file);
        var formatName = format.Read(parsed);
        var tree = Load(path);
        var whole = DatasetReader.Read(tree);
        var parts = whole.HoldsSeveral ? Wrapper.Split(path, File.ReadAllBytes(path)) : [];
        var contents = parts.Count == 0 ? [Read(path, tree)] : Unwrap(path, whole.Problem!, parts);
        var text = formatName switch
        {
            "json" when parts.Count == 0 => new JsonObject { ["dataset"] = contents[0].Json() }.ToJsonString(Indented),
            "json" => JsonOfAll(contents).ToJsonString(Indented),
            "geojson" => MapOfAll(contents).ToJsonString(Compact),
            _ => string.Join("\n\n", contents.Select(content => string.Join('\n', content.Lines()))),
        };
        terminal.Out.WriteLine(Visible.Text(text));
        foreach (var content in contents)
        {
            foreach (var deviation in content.Deviations)
            {
                Note(content.Path, deviation.Line, deviation.Message);
            }
        }

        return ExitCodes.Success;
    }

    /// <summary>A dataset that cannot be read is named, and the others are shown.</summary>
    private List<Content> Unwrap(string path, ReadProblem wrapping, List<SetFile> parts)
    {
        Note(path, wrapping.Line, wrapping.Message);
        List<Content> contents = [];
        foreach (var wrapped in parts)
        {
            try
            {
                contents.Add(Read(wrapped.Path, XmlTree.Parse(wrapped.Bytes)));
            }
            catch (UsageException refusal)
            {
                terminal.Complain(refusal.Message);
            }
        }

        return contents.Count > 0 ? contents : throw new UsageException($"No dataset in {path} can be read.");
    }

    private void Note(string path, int line, string message) =>
        terminal.Error.WriteLine(FindingsText.OneLine($"{path}:{line}: note: {message}"));

    private static JsonObject JsonOfAll(List<Content> contents) =>
        new() { ["datasets"] = new JsonArray([.. contents.Select(content => content.Json())]) };

    private static JsonObject MapOfAll(List<Content> contents)
    {
        var map = contents[0].Map();
        foreach (var feature in contents.Skip(1).SelectMany(content => content.Map()["features"]!.AsArray()))
        {
            map["features"]!.AsArray().Add(feature!.DeepClone());
        }

        return map;
    }

    private static XmlTree Load(string path)
    {
        if (Directory.Exists(path))
        {
            throw new UsageException($"{Quote.Plain(path)} is a folder. Name one dataset in it.");
        }

        if (!File.Exists(path))
        {
            throw new UsageException($"There is no file {Quote.Plain(path)}.");
        }

        return XmlTree.Load(path);
    }

    private static Content Read(string path, XmlTree tree)
    {
        if (WeatherReader.Read(tree) is { } weather)
        {
            if (weather.IsRefused)
            {
                throw Refusal(path, weather.Problem!);
            }

            return new Content(
                path,
                Json: () => WeatherJson.Canonical(weather.Warnings),
                Map: () => WeatherJson.Map(weather.Warnings),
                Lines: () => WeatherText.Lines(weather.Warnings),
                weather.Deviations
            );
        }

        var result = DatasetReader.Read(tree);
        var dataset = result.Dataset ?? throw Refusal(path, result.Problem!);
        return new Content(
            path,
            Json: () => CanonicalJson.Of(dataset),
            Map: () => GeoJson.Of(dataset),
            Lines: () => DatasetText.Lines(dataset, result.Edition!.Value),
            result.Deviations
        );
    }

    private static UsageException Refusal(string path, ReadProblem problem) =>
        new(Quote.Plain($"{path}:{problem.Line}: {problem.Message}"));

    /// <summary>A dataset of either product, in each of the formats.</summary>
    private sealed record Content(
        string Path,
        Func<JsonObject> Json,
        Func<JsonObject> Map,
        Func<IEnumerable<string>> Lines,
        IReadOnlyList<Deviation> Deviations
    );
}
