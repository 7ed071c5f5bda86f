using S124.Geometry;
using S124.Gml;
using S124.Model;

namespace S124.Benchmarks;

/// <summary>A dataset in which the validator could be tempted to compare each text with every geometry.</summary>
internal static class TextShapes
{
    /// <summary>Each text names the position of another part, chosen at random.</summary>
    public static string PartsWithPositions(DirectoryInfo folder, Dataset sample, int count)
    {
        var random = new Random(124);
        var places = Enumerable
            .Range(0, count)
            .Select(_ => (North: random.Next(60 * 60), East: random.Next(170 * 60)))
            .ToList();
        var parts = places.Select(place =>
        {
            var (north, east) = places[random.Next(count)];
            return new NavwarnPart
            {
                Information =
                [
                    new("eng", $"BUOY {north / 60:00}-{north % 60:00}.0N {east / 60:000}-{east % 60:00}.0E MISSING."),
                ],
                Geometry = [new PointShape(new Position(place.North / 60.0, place.East / 60.0))],
            };
        });
        var path = Path.Combine(folder.FullName, sample.Identification.FileIdentifier);
        File.WriteAllBytes(path, DatasetWriter.Write(sample with { Parts = [.. parts] }));
        return path;
    }
}
