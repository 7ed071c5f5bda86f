namespace S124.Cli.Tests;

public sealed class SelfCheckCommandTests
{
    /// <summary>Each of the two faults spoils every dataset.</summary>
    [Test]
    public void Faults_that_are_caught_alike_are_reported_and_fail_nothing()
    {
        var ran = Tool.Run("selfcheck", "--only", "producer-latin-1", "--only", "producer-basic-format-times");

        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
        Assert.That(
            ran.Output,
            Does.Contain("note exactly the same scenarios catch producer-basic-format-times and producer-latin-1")
        );
    }
}
