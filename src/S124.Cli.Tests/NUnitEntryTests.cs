using NUnit.Framework.Internal;
using S124.Adapters;
using S124.Conformance;

namespace S124.Cli.Tests;

/// <summary>A class gets the same treatment as an NUnit case as it does behind <c>--library</c>.</summary>
public sealed class NUnitEntryTests
{
    private static ConformanceCase Case => ConformanceCase.Tagged("@id:new-dataset/local").Single();

    [Test]
    public void A_malformed_reply_fails_with_its_field() =>
        Assert.That(
            Failure(new Changed(reply => reply with { Warnings = [null!] })),
            Does.Contain("has null for 'warnings[0]'")
        );

    [Test]
    public void An_exception_fails_with_the_place_that_threw_it() =>
        Assert.That(
            Failure(new Changed(OpenDatabase)),
            Does.Contain("'list' failed: no database").And.Contain(nameof(OpenDatabase))
        );

    private static ListReply OpenDatabase(ListReply reply) => throw new InvalidOperationException("no database");

    private static string Failure(IImplementation implementation)
    {
        using var isolated = new TestExecutionContext.IsolatedContext();
        try
        {
            Case.Run(implementation);
            return "It passed.";
        }
        catch (AssertionException failure)
        {
            return failure.Message;
        }
    }

    private sealed class Changed(Func<ListReply, ListReply> change) : IReceiver
    {
        private readonly ExampleReceiver.Adapter within = new();

        public HelloReply Hello(HelloRequest request) => within.Hello(request);

        public void Reset(ResetRequest request) => within.Reset(request);

        public ReceiveReply Receive(ReceiveRequest request) => within.Receive(request);

        public ListReply List(ListRequest request) => change(within.List(request));
    }
}
