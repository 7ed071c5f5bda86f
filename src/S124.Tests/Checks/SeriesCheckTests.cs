using System.Globalization;
using S124.Checks;
using S124.Gml;
using S124.Model;

namespace S124.Tests.Checks;

internal sealed class SeriesCheckTests
{
    /// <summary>
    /// Each word is a dataset, a day after the last: <c>2</c> a warning, <c>3x2</c> one that cancels 2, <c>4:1,3</c> a
    /// bulletin, <c>+1</c> next year's 1.
    /// </summary>
    [TestCase("1 2 3x2 4:1,3", "", "")]
    [TestCase("1 2 4", "number-skipped", "number-skipped")]
    [TestCase("3 17 40", "", "number-skipped")]
    [TestCase("1 3x2 4 5", "", "cancels-unissued number-skipped")]
    [TestCase("7x2", "", "cancels-unissued")]
    [TestCase("1 2x9", "cancels-unissued", "cancels-unissued")]
    [TestCase("1 1", "number-reused", "number-reused")]
    [TestCase("1 2 3:2", "bulletin-omits-live", "bulletin-omits-live")]
    [TestCase("1 5 6:5", "", "bulletin-omits-live number-skipped")]
    [TestCase("1 9x1 20:1,9", "bulletin-lists-ended", "bulletin-lists-ended number-skipped")]
    [TestCase("1 2:1 3x1 4:3", "", "")]
    [TestCase("1 2 3x1 4:2", "", "")]
    [TestCase("8 9 +1 +2", "", "")]
    [TestCase("8 9 +2", "", "number-skipped")]
    public void A_sample_raises_only_what_it_proves(string story, string asSample, string asWhole)
    {
        var files = story.Split(' ').Select(Issue).Reverse().ToList();

        Assert.That(new Validator(new ValidationOptions()).Validate(files).Ids(), Is.EqualTo(asSample));
        Assert.That(
            new Validator(new ValidationOptions { WholeSeries = true }).Validate(files).Ids(),
            Is.EqualTo(asWhole)
        );
    }

    [Test]
    public void A_second_copy_is_no_reuse()
    {
        var file = Issue("1", 0);

        Assert.That(
            new Validator(new ValidationOptions()).Validate([
                file,
                InputFile.InMemory($"copy/{file.Name}", file.Read()),
            ]),
            Is.Empty
        );
    }

    private static InputFile Issue(string word, int day)
    {
        var numbers = word.Split('x', ':', ',')
            .Select(number => int.Parse(number, CultureInfo.InvariantCulture))
            .ToList();
        var isBulletin = word.Contains(':');
        var year = word[0] == '+' ? 2027 : 2026;
        var type = isBulletin ? WarningType.NavareaBulletin : WarningType.NavareaWarning;
        var id = new WarningId("XX00", "NAVAREA I", year, numbers[0], type);
        var others = numbers.Skip(1).Select(number => id with { Number = number, Type = WarningType.NavareaWarning });
        var time = new DateTimeOffset(id.Year, 3, 1 + day, 0, 0, 0, TimeSpan.Zero);
        var dataset = new Dataset(
            new($"124XX00A{day}.GML", "Test", new(2026, 3, 1)),
            new(id, time, CodeListValue.Listed(5)) { GeneralAreas = [new([new("eng", "NORTH SEA")])] }
        )
        {
            Parts = isBulletin ? [] : [new() { Information = [new("eng", "KEEP CLEAR.")] }],
            References = (isBulletin, numbers.Count) switch
            {
                (true, _) => [new(ReferenceCategory.InForce, [.. others, id])],
                (_, > 1) => [new(ReferenceCategory.WarningCancellation, [.. others])],
                _ => [],
            },
        };
        return InputFile.InMemory(dataset.Identification.FileIdentifier, DatasetWriter.Write(dataset));
    }
}
