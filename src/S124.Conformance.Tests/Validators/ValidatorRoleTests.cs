using S124.Adapters;
using S124.Conformance.Core;
using S124.Results;

namespace S124.Conformance.Tests.Validators;

public sealed class ValidatorRoleTests
{
    [TestCase("XX00 is no known producer.", "Passed")]
    [TestCase("124XX00A1.GML is invalid.", "Failed")]
    public void Only_an_alarm_about_our_producer_is_excused_also_beside_a_file_with_no_stem(
        string message,
        string outcome
    )
    {
        using var folder = new ScratchFolder();
        folder.Write("good/124XX00A1.GML", SuiteFiles.Read("testdata/reader/124XX00LEAST.GML"));
        folder.Write("good/.gitkeep", "");
        var feature = folder.Write(
            "ours.feature",
            "@validator\nFeature: F\nScenario: "
                + "S\nWhen the validator is given the valid \"good\"\nThen it reports no error"
        );

        Assert.That(
            TestRun.Of(new Alarmed(message), BuiltInSuite.From([feature])).Scenarios.Single().Outcome,
            Is.EqualTo(Enum.Parse<Outcome>(outcome))
        );
    }

    private sealed class Alarmed(string message) : IValidator
    {
        public HelloReply Hello(HelloRequest request) => new("alarmed", "1", ["validator"]);

        public ValidateReply Validate(ValidateRequest request) =>
            new([new ValidationFinding("any", FindingSeverity.Error, "124XX00A1.GML", message)]);
    }
}
