using System.Diagnostics;
using System.Globalization;
using S124.Geometry;

namespace S124.Tests.Geometry;

/// <summary>Karney's GeodSolve and RhumbSolve, as the independent source of expected values.</summary>
internal static class GeographicLib
{
    public static double[][] Solve(string tool, IEnumerable<double[]> rows, params string[] options)
    {
        var input = string.Concat(
            rows.Select(row =>
                string.Join(' ', row.Select(value => value.ToString("F12", CultureInfo.InvariantCulture))) + "\n"
            )
        );
        var ran = Ran.Of(new ProcessStartInfo(Prerequisite.Program(tool), [.. options, "-p", "6"]), input);
        Assert.That(ran.ExitCode, Is.Zero, ran.ToString);
        return
        [
            .. ran
                .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line =>
                    line.Split(' ').Select(value => double.Parse(value, CultureInfo.InvariantCulture)).ToArray()
                ),
        ];
    }

    public static double[] Distances(IEnumerable<(Position A, Position B)> pairs) =>
        [.. Solve("GeodSolve", pairs.Select(pair => Row(pair.A, pair.B)), "-i").Select(row => row[2])];

    public static double[] Row(Position a, Position b) => [a.Latitude, a.Longitude, b.Latitude, b.Longitude];
}
