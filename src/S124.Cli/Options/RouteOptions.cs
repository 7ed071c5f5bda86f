using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using S124.Geometry;
using S124.Routes;
using S124.Workflows;
using S124.Workflows.Status;

namespace S124.Cli.Options;

/// <summary>The flags that narrow <c>s124 status</c> to a route or a position (PS 11.1.2).</summary>
internal sealed partial class RouteOptions
{
    private readonly Option<string[]> route = new("--route")
    {
        HelpName = "FILE",
        Description = "Show only what concerns this route or area: GeoJSON, GPX, RTZ or RTZP.",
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

    /// <summary>The waters that the flags name, or null if they name none.</summary>
    public Waters? Read(ParseResult parsed)
    {
        var files = parsed.GetValue(route) ?? [];
        var positions = Array.ConvertAll(parsed.GetValue(near) ?? [], ParsePosition);
        if (files.Length + positions.Length == 0)
        {
            return parsed.GetValue(buffer) is null
                ? null
                : throw new UsageException("--buffer needs --route or --near.");
        }

        var miles = ParseMiles(parsed.GetValue(buffer) ?? "0");
        var name = string.Join(" or ", files.Concat(positions.Select(position => position.Text)));
        var points = Route.Of(positions.Select(position => new PointShape(position)));
        return new Waters(name, Route.Join([.. files.Select(Load), points]), miles);
    }

    private static Route Load(string path) =>
        File.Exists(path)
            ? RouteFile.Load(path)
            : throw new UsageException($"--route needs a GeoJSON, GPX or RTZ file, and there is no file at '{path}'.");

    private static double ParseMiles(string text) =>
        Miles().Match(text) is { Success: true } miles
            ? Number(miles.Groups[1])
            : throw new UsageException(
                $"--buffer needs a distance in nautical miles, such as 10 or 0.5, not '{text}'."
            );

    private static Position ParsePosition(string text)
    {
        var hasComma = text.Contains(',', StringComparison.Ordinal);
        var angles = hasComma ? text.Split(',') : text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        if (angles is [var latitude, var longitude])
        {
            var position = new Position(ParseAngle(latitude, "N", "S"), ParseAngle(longitude, "E", "W"));
            if (position.IsInRange)
            {
                return position;
            }
        }

        throw new UsageException(
            "--near needs a latitude within ±90 and then a longitude within ±180, "
                + $"such as 50.5,-1.25 or 50-30.0N,001-15.0W, not '{text}'."
        );
    }

    /// <summary>Signed degrees, or degrees and perhaps minutes with their side. NaN for anything else.</summary>
    private static double ParseAngle(string text, string positive, string negative)
    {
        var angle = Angle().Match(text.Trim().Replace('−', '-').ToUpperInvariant());
        var side = angle.Groups["side"].Value;
        var minutes = angle.Groups["minutes"].Success ? Number(angle.Groups["minutes"]) : 0;
        var isOfThisAxis = side.Length == 0 || side == positive || side == negative;
        if (!angle.Success || minutes >= 60 || !isOfThisAxis)
        {
            return double.NaN;
        }

        var degrees = Number(angle.Groups["degrees"]) + (minutes / 60);
        return side == negative ? -degrees : degrees;
    }

    private static double Number(Group digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^\s*([0-9]{1,5}(?:\.[0-9]*)?|\.[0-9]+) ?(?:NM|nm)?\s*$")]
    private static partial Regex Miles();

    [GeneratedRegex(
        @"^(?:(?<degrees>[-+]?[0-9]+(?:\.[0-9]+)?)°?"
            + @"|(?:(?<degrees>[0-9]+(?:\.[0-9]+)?)°?"
            + @"|(?<degrees>[0-9]+)(?:[- ]|° ?)(?<minutes>[0-9]+(?:\.[0-9]+)?)['′]?) ?(?<side>[NSEW]))$"
    )]
    private static partial Regex Angle();
}
