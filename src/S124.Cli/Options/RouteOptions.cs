using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using S124.Cli.Status;
using S124.Geometry;
using S124.Reference.Receiving;
using S124.Routes;
using S124.Workflows;

namespace S124.Cli.Options;

/// <summary>The flags that narrow <c>s124 status</c> to a route or a position (PS 11.1.2).</summary>
internal sealed partial class RouteOptions
{
    private readonly Option<string[]> route = new("--route")
    {
        HelpName = "FILE",
        Description = "Show only what concerns this route or area: GeoJSON, GPX or RTZ.",
    };
    private readonly Option<string[]> near = new("--near")
    {
        HelpName = "LAT,LON",
        Description = "Show only what concerns this position, such as 50.5,-1.25 or 50-30.0N,001-15.0W.",
    };
    private readonly Option<string> buffer = new("--buffer")
    {
        HelpName = "NM",
        Description = "How near to the route or position counts, in nautical miles. By default 0: only what it meets.",
    };

    public void AddTo(Command command) => Array.ForEach<Option>([route, near, buffer], command.Add);

    /// <summary>What narrows holdings as the flags ask. Bad flags are refused here, before any dataset is read.</summary>
    public Func<Holdings, Holdings> Narrowing(ParseResult parsed)
    {
        var (files, positions) = (
            parsed.GetValue(route) ?? [],
            Array.ConvertAll(parsed.GetValue(near) ?? [], ParsePosition)
        );
        if (files.Length + positions.Length == 0)
        {
            return parsed.GetValue(buffer) is null
                ? holdings => holdings
                : throw new UsageException("--buffer needs --route or --near.");
        }

        var miles = ParseMiles(parsed.GetValue(buffer) ?? "0");
        var filter = new RouteFilter(
            [.. files.SelectMany(Load), .. positions.Select(position => new PointShape(position))],
            miles
        );
        var places = string.Join(" or ", files.Concat(positions.Select(position => position.Text)));
        return holdings =>
        {
            var shown = holdings.Entries.ToLookup(entry =>
                holdings.PartlyPlaced.Contains(entry.Dataset.Id) || filter.Concerns(entry.Dataset)
            );
            var weather = holdings.Weather.ToLookup(filter.Concerns);
            var hidden =
                shown[false].Count(entry => entry.Ending is null)
                + weather[false].Count(warning => WeatherStore.IsInForce(warning, holdings.At));
            var note = FormattableString.Invariant(
                $"Within {miles} NM of {places}. In force elsewhere, and not shown: {hidden}"
            );
            return holdings with { Entries = [.. shown[true]], Weather = [.. weather[true]], Narrowed = note };
        };
    }

    private static IReadOnlyList<Shape> Load(string path) =>
        File.Exists(path)
            ? RouteFile.Load(path)
            : throw new UsageException($"--route needs a GeoJSON, GPX or RTZ file, and there is no file at '{path}'.");

    private static double ParseMiles(string text) =>
        Miles().Match(text) is { Success: true } miles
            ? Number(miles.Groups[1])
            : throw new UsageException(
                $"--buffer needs a distance in nautical miles, such as 10 or 0.5, not '{text}'."
            );

    private static Position ParsePosition(string text) =>
        (
            text.Contains(',', StringComparison.Ordinal)
                ? text.Split(',')
                : text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        )
            is [var first, var second]
        && new Position(ParseAngle(first, "N", "S"), ParseAngle(second, "E", "W")) is { IsInRange: true } position
            ? position
            : throw new UsageException(
                $"--near needs a latitude within ±90 and then a longitude within ±180, such as 50.5,-1.25 or 50-30.0N,001-15.0W, not '{text}'."
            );

    /// <summary>Signed degrees, or degrees and perhaps minutes with their side. NaN for anything else.</summary>
    private static double ParseAngle(string text, string positive, string negative)
    {
        var parts = Angle().Match(text.Trim().Replace('−', '-').ToUpperInvariant()).Groups;
        var (side, minutes) = (parts["side"].Value, parts["minutes"].Success ? Number(parts["minutes"]) : 0);
        return !parts[0].Success || minutes >= 60 || (side.Length > 0 && side != positive && side != negative)
            ? double.NaN
            : (Number(parts["degrees"]) + (minutes / 60)) * (side == negative ? -1 : 1);
    }

    private static double Number(Group digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^\s*([0-9]{1,5}(?:\.[0-9]*)?|\.[0-9]+) ?(?:NM|nm)?\s*$")]
    private static partial Regex Miles();

    [GeneratedRegex(
        @"^(?:(?<degrees>[-+]?[0-9]+(?:\.[0-9]+)?)°?"
            + @"|(?:(?<degrees>[0-9]+(?:\.[0-9]+)?)°?|(?<degrees>[0-9]+)(?:[- ]|° ?)(?<minutes>[0-9]+(?:\.[0-9]+)?)['′]?) ?(?<side>[NSEW]))$"
    )]
    private static partial Regex Angle();
}
