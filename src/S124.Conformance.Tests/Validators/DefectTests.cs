using S124.Adapters;
using S124.Checks;
using S124.Conformance.Roles.Validators.Defects;
using S124.Conformance.ValidSamples;
using S124.Reference.Faults;

namespace S124.Conformance.Tests.Validators;

/// <summary>Any new finding counts as a catch, so these tests hold each defect to the check it names.</summary>
internal sealed class DefectTests
{
    private static IEnumerable<string> Steps =>
        BuiltInSuite.BuiltIn.SelectMany(scenario => scenario.Steps).Select(step => step.Text);

    [Test]
    [Category("Slow")]
    public void Each_defect_is_in_the_suite_and_breaks_its_check_in_every_place()
    {
        var wrong = new List<string>();
        foreach (var defect in Defect.All)
        {
            var step = Steps.Single(text =>
                text.Contains($" notice {defect.Name} wherever ", StringComparison.Ordinal)
            );
            var check = step.Split(' ')[^1];
            var placements = defect.Placements().ToList();

            Assert.That(placements, Is.Not.Empty, defect.Name);
            wrong.AddRange(Fired(defect.Valid()).Intersect([check]).Select(_ => $"{defect.Name}: the valid files"));
            wrong.AddRange(
                from placement in placements
                let fired = Fired(placement.Files)
                where !fired.Contains(check)
                select $"{defect.Name}: {placement.Place} fires [{string.Join(' ', fired)}]"
            );
        }

        Assert.That(wrong, Is.Empty, string.Join('\n', wrong));
    }

    [TestCase("validator-old-code-list", "validator-samples/listed-values", "with the navwarnTypeDetails World Health")]
    [TestCase("validator-skips-labels", "validator-places/mandatory-empty", "at TextPlacement[4]/text")]
    public void A_failure_names_the_value_or_the_place(string fault, string scenario, string trigger)
    {
        var validator = SeededFault.All.Single(each => each.Id == fault).Create();

        Assert.That(TestRun.Of(validator, scenario).Broken().Single().Actual, Does.Contain(trigger));
    }

    [Test]
    public void Each_group_of_samples_is_sent_to_readers() =>
        Assert.That(
            Sample.GroupNames.Select(group => $"the reader reads the samples of {group}").Except(Steps),
            Is.Empty
        );

    [Test]
    public void No_two_spellings_give_one_file() =>
        Assert.That(
            Sample
                .Of("spellings")
                .Append(new Sample("no other spelling", Sample.Of("spellings")[0].Dataset))
                .GroupBy(sample => Convert.ToBase64String(sample.ToFile().Bytes), sample => sample.Trait)
                .Where(alike => alike.Count() > 1),
            Is.Empty
        );

    private static List<string> Fired(IReadOnlyList<FileContent> files) =>
        [
            .. new Validator(new ValidationOptions())
                .Validate([.. files.Select(file => InputFile.InMemory(file.Path, file.Bytes, named: files.Count == 1))])
                .Select(finding => finding.Check.Id)
                .Distinct(),
        ];
}
