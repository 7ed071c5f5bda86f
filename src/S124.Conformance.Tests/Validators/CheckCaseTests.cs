using S124.Checks;
using S124.Conformance.Roles.Validators;
using S124.Results;

namespace S124.Conformance.Tests.Validators;

internal sealed class CheckCaseTests
{
    private static IEnumerable<TestCaseData> Cases =>
        CheckCase.All.Select(pair => new TestCaseData(pair).SetArgDisplayNames($"{pair.Area}/{pair.Name}"));

    [TestCaseSource(nameof(Cases))]
    public void Exactly_the_listed_checks_fire_on_the_fault(CheckCase pair)
    {
        var findings = pair.Validate(pair.Failing);

        Assert.That(
            findings.Select(finding => finding.Check.Id).Distinct(),
            Is.EquivalentTo(pair.Fires),
            string.Join('\n', findings)
        );
        Assert.That(pair.Fires.Except(pair.Tolerates), Does.Contain(pair.Check.Id));
        Assert.That(
            findings.Where(finding =>
                finding.Found.Length == 0 || finding.Wanted.Length == 0 || finding.Path.Length == 0
            ),
            Is.Empty
        );
    }

    [TestCaseSource(nameof(Cases))]
    public void The_near_miss_is_valid(CheckCase pair)
    {
        var findings = pair.Validate(pair.Passing);

        Assert.That(pair.Passing, Is.Not.Empty);
        Assert.That(
            findings.Select(finding => finding.Check.Id).Distinct(),
            Is.EquivalentTo(pair.Tolerates),
            string.Join('\n', findings)
        );
        Assert.That(findings.Where(finding => finding.Severity > Severity.Warning), Is.Empty);
    }

    [TestCaseSource(nameof(Cases))]
    public void Our_severity_agrees_with_the_stated_level(CheckCase pair)
    {
        var findings = pair.Validate(pair.Failing).Where(finding => finding.Check == pair.Check);
        var isError = findings.Any(finding => finding.Severity > Severity.Warning);

        if (pair.Doubt is null)
        {
            Assert.That(isError, Is.EqualTo(pair.Level == Level.Must), "A 'must' is an error, a 'should' a warning.");
        }
        else
        {
            Assert.That(pair.Level, Is.EqualTo(Level.Should), "A case in doubt cannot be a 'must'.");
            Assert.That(isError, Is.True, "A warning needs no 'doubt:' line.");
        }
    }

    [Test]
    public void Every_check_has_a_case() =>
        Assert.That(
            CheckList.All.Select(check => check.Id).Except(CheckCase.All.Select(pair => pair.CheckId)),
            Is.Empty
        );

    [Test]
    public void No_id_or_name_is_used_twice()
    {
        Assert.That(CheckList.All.SelectMany(check => new[] { check.Id, check.Name }).OfType<string>(), Is.Unique);
        Assert.That(CheckCase.All.Select(pair => pair.Name), Is.Unique);
    }
}
