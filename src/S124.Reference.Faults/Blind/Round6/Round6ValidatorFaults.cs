using System.Text.RegularExpressions;
using S124.Geometry;
using S124.Model;

namespace S124.Reference.Faults.Blind.Round6;

internal static class Round6ValidatorFaults
{
    public static IReadOnlyList<SeededFault> All { get; } =
    [
        FaultyValidator.Rejects(
            "holes-compared-by-their-boxes",
            "8.11.1",
            "Two holes are taken to intersect if their bounding boxes overlap, so slanting neighbours are an error.",
            dataset => dataset.Shapes.OfType<SurfaceShape>().Any(HasHolesWithOverlappingBoxes)
        ),
        FaultyValidator.Rejects(
            "zero-before-decimal-point-rejected",
            "8.11.1",
            "The zero that PS 8.3 allows before the point counts as a leading one, so 0.5 metres is an error.",
            dataset => dataset.Shapes.Any(shape => shape.Quality?.UncertaintyFixed is > 0 and < 1)
        ),
        FaultyValidator.Rejects(
            "english-looked-for-in-first-text",
            "8.11.1",
            "The check for English reads the first language alone, so a translation that comes before it is an error.",
            dataset => dataset.Preamble.IntService && TextsInEachLanguage(dataset).Any(HasEnglishAfterTranslation)
        ),
        FaultyValidator.InValidatedText(
            "blank-mandatory-text-passes",
            "8.6",
            "A mandatory text has only to have a length, so one of white space alone passes.",
            text => Regex.Replace(text, @"(?<=<(\w+:)?(nameOfSeries|chartNumber|name|text)>)\s+(?=</)", "TEXT")
        ),
        FaultyValidator.InValidatedText(
            "geometry-ids-not-checked-for-repeats",
            "8.1.1",
            "Repeats of a gml:id are looked for among the objects, so two geometries may share one.",
            WithDistinctGeometryIds
        ),
    ];

    private static bool HasHolesWithOverlappingBoxes(SurfaceShape surface)
    {
        var boxes = surface.Holes.Select(hole => hole.Bounds).OfType<Bounds>().ToList();
        return boxes.Where((box, index) => boxes.Take(index).Any(other => Overlap(box, other))).Any();
    }

    private static bool Overlap(Bounds box, Bounds other) =>
        box.South < other.North && other.South < box.North && box.West < other.East && other.West < box.East;

    private static IEnumerable<ValueList<LocalText>> TextsInEachLanguage(Dataset dataset) =>
        dataset
            .Preamble.GeneralAreas.Concat(dataset.Preamble.Localities)
            .Select(place => place.Names)
            .Append(dataset.Preamble.Titles)
            .Concat(dataset.Parts.Select(part => part.Information));

    private static bool HasEnglishAfterTranslation(ValueList<LocalText> texts) =>
        texts is [{ Language: not "eng" }, ..] && texts.Any(text => text.Language == "eng");

    private static string WithDistinctGeometryIds(string text)
    {
        const string GeometryId = """(?<=<(\w+:)?(Point|\w*Curve|Surface|Polygon)\s([^<>]*\s)?\w+:id=["'])[^"']+""";
        HashSet<string> seen = [];
        return Regex.Replace(text, GeometryId, id => seen.Add(id.Value) ? id.Value : $"{id.Value}.{id.Index}");
    }
}
