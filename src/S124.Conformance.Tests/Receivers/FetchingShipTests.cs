using System.Net.Http.Json;
using System.Text.Json.Nodes;
using S124.Adapters;
using S124.Conformance.Core;
using S124.Conformance.Gherkin;
using S124.Conformance.Tests.Suite;
using S124.Reference;
using S124.Reference.Faults;
using S124.Reference.Faults.Variants;
using S124.Results;

namespace S124.Conformance.Tests.Receivers;

/// <summary>The profile <c>secom-client</c>: correct ships of several kinds, and ships that lose a warning.</summary>
[Parallelizable(ParallelScope.All)]
public sealed class FetchingShipTests
{
    private const string Profile = "secom-client";

    private static readonly List<Scenario> Fetching =
    [
        .. BuiltInSuite.BuiltIn.Where(scenario => scenario.Profiles.Contains(Profile)),
    ];

    private static IEnumerable<string> Variants => FetchVariants.All.Select(variant => variant.Id);

    [Test]
    public void Each_voyage_has_a_fetched_twin_and_none_bears_on_another_profile()
    {
        var voyages = Directory.GetFiles(Repository.Path("scenarios"), "*.feature");
        var ids = BuiltInSuite.From(voyages).Select(voyage => $"fetched-{voyage.Id}");
        var needing = BuiltInSuite.OfEveryEdition.Where(scenario => scenario.Needs.Contains(Capability.SecomClient));

        Assert.That(ids, Is.Not.Empty.And.SubsetOf(Fetching.Select(scenario => scenario.Id)));
        Assert.That(needing.SelectMany(scenario => scenario.Profiles).Distinct(), Is.EqualTo([Profile]));
    }

    [Test]
    public void A_receiver_that_does_not_declare_it_skips_each_scenario()
    {
        var results = TestRun.Of(new ChangedReceiver(), Fetching);

        Assert.That(results.Scenarios.Select(result => result.Outcome), Is.All.EqualTo(Outcome.Skipped));
        Assert.That(VerdictOf(results), Is.EqualTo(Verdict.Partial));
    }

    [TestCase("ship-first-page-only", "fetch-pages/last-is-full", "secom-client/fetches-all")]
    [TestCase("ship-first-page-only", "fetched-voyage-north-sea-liner", "secom-client/fetches-all")]
    [TestCase("ship-refusal-is-no-message", "fetch-fails/unavailable", "in-force-until-ended")]
    [TestCase("ship-silence-is-no-message", "fetch-out-of-reach", "in-force-until-ended")]
    [TestCase("ship-cut-is-last-page", "fetch-fails/later-cut", "in-force-until-ended")]
    [TestCase("ship-trusts-one-reading", "fetch-list-changes/same-total", "in-force-until-ended")]
    public void A_ship_that_loses_a_warning_fails(string fault, string scenario, string rule)
    {
        var result = TestRun.Of(SeededFault.All.Single(one => one.Id == fault).Create(), scenario);

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Failed));
        Assert.That(result.Broken().Select(broken => broken.Rule), Does.Contain(rule), result.Explain());
    }

    [Test]
    public void A_ship_that_answers_poll_and_asks_nothing_is_told_so()
    {
        var result = TestRun.Of(new PlainShip((_, _, _) => null), "fetch-two-services");

        Assert.That(result.Outcome, Is.EqualTo(Outcome.Failed));
        Assert.That(result.Broken().First().Actual, Does.EndWith("reached the service: none"));
    }

    [TestCase("version 1, from page 0")]
    [TestCase("version 1, from page 1")]
    [TestCase("a search with a length")]
    [TestCase("a search in chunks")]
    public void A_ship_may_ask_in_any_way_that_peers_do(string way)
    {
        var ship = new PlainShip(
            (client, url, pagesBefore) =>
                way switch
                {
                    "version 1, from page 0" => client.GetAsync($"{url}/v1/object?page={pagesBefore}"),
                    "version 1, from page 1" => client.GetAsync($"{url}/v1/object?page={pagesBefore + 1}&pageSize=40"),
                    "a search with a length" => client.PostAsync(
                        $"{url}/v2/object/search",
                        new StringContent($"{Search(pagesBefore + 1)}")
                    ),
                    _ => client.PostAsync($"{url}/v2/object/search", JsonContent.Create(Search(pagesBefore + 1))),
                }
        );

        var results = TestRun.Of(
            ship,
            Fetching.Where(scenario => scenario.Id.StartsWith("fetch-", StringComparison.Ordinal))
        );

        Assert.That(
            results.Scenarios.Where(result => result.Outcome != Outcome.Passed).Select(TestRun.Explain),
            Is.Empty
        );

        static JsonObject Search(int page) =>
            new()
            {
                ["envelope"] = new JsonObject
                {
                    ["page"] = page,
                    ["dataReference"] = null,
                    ["envelopeSignatureCertificate"] = new string('A', 9000),
                },
            };
    }

    [Category("Slow")]
    [TestCaseSource(nameof(Variants))]
    public void A_ship_that_takes_another_reading_conforms(string id) =>
        Assert.That(
            VerdictOf(TestRun.Of(FetchVariants.All.Single(variant => variant.Id == id).Create(), Fetching)),
            Is.EqualTo(Verdict.Conforms)
        );

    [Test, Category("Slow")]
    public void A_correct_ship_without_a_clock_does_not_fail()
    {
        var hello = new ReferenceImplementation().Hello(new HelloRequest());
        var withoutClock = Omission.OfDeclarations(hello).Single(omission => omission.Name == "clock");

        var results = Fetching.ConvertAll(scenario => withoutClock.Run(new ReferenceImplementation(), scenario)!);

        Assert.That(results.Where(result => result.Outcome > Outcome.Skipped).Select(TestRun.Explain), Is.Empty);
        Assert.That(ProfileVerdict.Of(results, []).Single().Verdict, Is.EqualTo(Verdict.Partial));
    }

    [Test]
    public void A_fetch_in_a_scenario_without_the_tag_names_the_tag() =>
        Assert.That(
            () => TestRun.Steps("When the ship fetches NAVAREA I on 3 March"),
            Throws.InstanceOf<ScenarioException>().With.Message.Contains("@needs:secom-client")
        );

    private static Verdict VerdictOf(RunResults results) => ProfileVerdict.Of(results.Scenarios, []).Single().Verdict;

    /// <summary>Reads pages until one is empty or fails. It shares no code of fetching with the reference.</summary>
    /// <param name="ask">Asks for a page, given the service's URL and how many pages came before it.</param>
    private sealed class PlainShip(Func<HttpClient, string, int, Task<HttpResponseMessage>?> ask) : ISecomClient
    {
        private readonly ChangedReceiver store = new() { Capabilities = ["clock", Profile] };

        public HelloReply Hello(HelloRequest request) => store.Hello(request);

        public void Reset(ResetRequest request) => store.Reset(request);

        public ReceiveReply Receive(ReceiveRequest request) => throw new InvalidOperationException("It only fetches.");

        public ListReply List(ListRequest request) => store.List(request);

        public void Poll(PollRequest request)
        {
            using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
            for (var page = 0; FilesIn(ask(client, request.Url, page)) is [_, ..] files; page++)
            {
                store.Receive(new ReceiveRequest(request.Now, files));
            }
        }

        private static List<FileContent> FilesIn(Task<HttpResponseMessage>? asked)
        {
            try
            {
                using var reply = asked?.GetAwaiter().GetResult();
                var items = reply is null ? null : JsonNode.Parse(reply.Content.ReadAsStream())!["dataResponseObject"];
                return
                [
                    .. from item in items?.AsArray() ?? []
                    select new FileContent($"{Guid.NewGuid():N}.GML", Convert.FromBase64String($"{item["data"]}")),
                ];
            }
            catch (Exception failure) when (failure is HttpRequestException or System.Text.Json.JsonException)
            {
                return [];
            }
        }
    }
}
