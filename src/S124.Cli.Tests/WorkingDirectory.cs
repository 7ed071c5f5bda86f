namespace S124.Cli.Tests;

/// <summary>The tool runs in this process, and tests give it paths from the root of the checkout.</summary>
[SetUpFixture]
public sealed class WorkingDirectory
{
    [OneTimeSetUp]
    public void StartAtTheRoot() => Directory.SetCurrentDirectory(Repository.Root);
}
