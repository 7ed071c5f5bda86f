using S124.Geometry;
using S124.Reference.Receiving;
using S124.Routes;

namespace S124.Workflows.Status;

/// <summary>Says where a filter had to guess, and so may show more than was asked for.</summary>
internal static class FilterDoubts
{
    public static IEnumerable<string> Of(Waters waters, Holdings shown)
    {
        var navigational = shown
            .Entries.Where(entry => entry.IsInForce)
            .Select(entry => entry.Dataset)
            .Select(warning =>
                Note($"{warning.Id}", shown.PlaceDoubts.GetValueOrDefault(warning.Id), RouteFilter.ShapesOf(warning))
            );
        var weather = shown
            .Weather.Where(warning => WeatherStore.IsInForce(warning, shown.At))
            .Select(warning => Note(warning.Number, warning.PlaceDoubt, warning.Geometry));
        return [.. waters.Route.Doubts.Select(doubt => $"{doubt}."), .. navigational.Concat(weather).OfType<string>()];
    }

    private static string? Note(string warning, string? doubtOfReading, IEnumerable<Shape> shapes)
    {
        var doubt = doubtOfReading ?? PlaceDoubt.Of(shapes);
        return doubt is null ? null : $"{warning} is shown, and its place is in doubt: {doubt}.";
    }
}
