using System.Globalization;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using S124.Adapters;
using S124.Conformance.Tests.Receivers;
using S124.Reference;

namespace S124.Conformance.Tests.Gating;

public sealed class ConformanceCaseTests
{
    [TestCaseSource(typeof(ConformanceCase), nameof(ConformanceCase.Tagged), ["@id:new-dataset"])]
    public void The_reference_conforms(ConformanceCase scenario) => scenario.Run(new ReferenceImplementation());

    [Test]
    public void A_broken_must_fails_with_its_clause()
    {
        var (status, message) = Outcome(
            "@id:new-dataset/local",
            new ChangedReceiver { Listing = _ => new ListReply([]) }
        );

        Assert.That(status, Is.EqualTo(TestStatus.Failed));
        Assert.That(message, Does.Match(@"PS [0-9.]+ \(must\)").And.Contain("@id:new-dataset/local"));
    }

    [Test]
    public void An_exception_fails() =>
        Assert.That(
            Outcome(
                "@id:new-dataset/local",
                new ChangedReceiver { Listing = _ => throw new InvalidOperationException("no database") }
            ).Status,
            Is.EqualTo(TestStatus.Failed)
        );

    [Test]
    public void A_broken_should_is_a_warning() =>
        Assert.That(
            Outcome(
                "@id:bulletin-drops-missed-cancellation",
                new ChangedReceiver { Listing = reply => reply with { Missing = [] } }
            ).Status,
            Is.EqualTo(TestStatus.Warning)
        );

    [TestCase("@id:read-least", "reader")]
    [TestCase("@id:bulletin-drops-missed-cancellation", "missing")]
    public void A_skip_of_the_whole_or_of_a_part_is_no_pass(string tags, string lacking)
    {
        var (status, message) = Outcome(tags, new ChangedReceiver { Capabilities = ["clock"] });

        Assert.That(status, Is.EqualTo(TestStatus.Skipped));
        Assert.That(message, Does.Contain(lacking));
    }

    [Test]
    public void The_culture_of_the_test_host_is_put_aside_and_restored()
    {
        var own = CultureInfo.CurrentCulture;
        var commas = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        commas.NumberFormat.NumberDecimalSeparator = ",";
        var seen = "";
        var receiver = new ChangedReceiver
        {
            Listing = reply =>
            {
                seen = CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator;
                return reply;
            },
        };

        CultureInfo.CurrentCulture = commas;
        ConformanceCase.Tagged("@id:new-dataset/local")[0].Run(receiver);
        var after = CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator;
        CultureInfo.CurrentCulture = own;

        Assert.That(seen, Is.EqualTo("."));
        Assert.That(after, Is.EqualTo(","));
    }

    [Test]
    public void A_selection_of_nothing_is_refused()
    {
        Assert.That(() => ConformanceCase.OfRole("pilot"), Throws.ArgumentException.With.Message.Contains("receiver"));
        Assert.That(() => ConformanceCase.InFeatures("nowhere"), Throws.ArgumentException);
    }

    /// <summary>What NUnit would record for the case.</summary>
    private static (TestStatus Status, string Message) Outcome(string tags, IImplementation implementation)
    {
        using var isolated = new TestExecutionContext.IsolatedContext();
        var result = TestExecutionContext.CurrentContext.CurrentResult;
        try
        {
            ConformanceCase.Tagged(tags).Single().Run(implementation);
            return result.AssertionResults is [{ Status: AssertionStatus.Warning } warning]
                ? (TestStatus.Warning, warning.Message)
                : (TestStatus.Passed, "");
        }
        catch (ResultStateException ended)
        {
            return (ended.ResultState.Status, ended.Message);
        }
    }
}
