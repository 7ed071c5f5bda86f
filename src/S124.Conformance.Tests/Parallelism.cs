// Fixtures run side by side. The tests within one fixture run one after another.
[assembly: Parallelizable(ParallelScope.Fixtures)]
