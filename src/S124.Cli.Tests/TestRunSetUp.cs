[assembly: Parallelizable(ParallelScope.Fixtures)]

// Many tests wait for an adapter or a time-out, so more of them run at once than a small machine has cores.
[assembly: LevelOfParallelism(4)]

namespace S124.Cli.Tests;

/// <summary>The tool runs in this process, and tests give it paths from the root of the checkout.</summary>
[SetUpFixture]
public sealed class TestRunSetUp
{
    [OneTimeSetUp]
    public void StartAtTheRoot() => Directory.SetCurrentDirectory(Repository.Root);
}
