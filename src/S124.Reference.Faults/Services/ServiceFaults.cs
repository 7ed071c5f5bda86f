using NetTopologySuite.Geometries.Utilities;
using S124.Adapters;
using S124.Geometry;
using S124.Model;
using S124.Reference.Faults.Configurable;
using S124.Reference.Serving;

namespace S124.Reference.Faults.Services;

/// <summary>Mistakes of a distribution service. Those that only waste the link are warned.</summary>
internal static class ServiceFaults
{
    private const string Messages = "IALA-A.2";
    private const string Sessions = "IALA-A.3.5";
    private const string Requests = "draft-11.2.2";

    /// <summary>In real seconds. A fault that loses updates would otherwise keep the suite waiting for each.</summary>
    private const double ShortLongPollDelay = 0.5;

    private static readonly AffineTransformation SwapAxes = new(0, 1, 0, 1, 0, 0);

    public static IEnumerable<SeededFault> All =>
        [.. OfContent, .. OfIala, .. OfSecom, .. OfDeployed, .. OfSeriesRequests];

    private static IEnumerable<SeededFault> OfContent =>
        [
            Offering(
                "service-drops-cancellations",
                "8.1.3",
                "Stops offering a cancelled warning, and sends no word of it to the ships that hold it.",
                new() { Offers = (published, _, isOffered) => isOffered && !OnlyCancels(published) }
            ),
            Offering(
                "service-skips-expired-cancellations",
                "8.1.3",
                "Never sends a cancellation that expires as it is issued.",
                new() { Offers = (_, ending, _) => ending is null }
            ),
            Offering(
                "service-filters-replacements",
                "8.1.3",
                "Sends a replacement only to where the hazard now lies.",
                new() { FollowsTargets = false }
            ),
            Offering(
                "service-ignores-bulletins",
                "8.1.3",
                "Passes on no bulletin, and keeps offering what one has ended.",
                new()
                {
                    Lifecycle = new() { IsBulletin = _ => false },
                    Offers = (published, _, isOffered) => isOffered && !published.IsBulletin,
                }
            ),
            Offering(
                "service-ages-out",
                "8.1.3",
                "Stops offering a warning after six weeks.",
                new() { Lifecycle = new() { HasExpired = HasAgedOut } }
            ),
            Offering(
                "service-matches-vertices",
                Messages,
                "Finds a warning only if one of its vertices lies in the area.",
                new() { LiesIn = HasVertexIn }
            ),
            Offering(
                "service-swaps-axes",
                "SECOM-Get",
                "Reads an area with the latitude first.",
                new() { LiesIn = (area, warning) => warning.Places.Select(SwapAxes.Transform).Any(area.Meets) }
            ),
            Offering(
                "service-first-place-only",
                Messages,
                "Looks only at a warning's first part.",
                new() { LiesIn = (area, warning) => area.Meets(warning.Places[0]) }
            ),
            Offering(
                "service-ignores-area",
                Messages,
                "Sends every warning, whatever the area.",
                new() { LiesIn = (_, _) => true },
                onlyWarned: true
            ),
            Offering(
                "service-changes-by-time",
                Messages,
                "Sends a ship that names a new area only what was issued since it last asked.",
                new() { LooksBack = false }
            ),
        ];

    private static IEnumerable<SeededFault> OfIala =>
        [
            Fault(
                "iala-resends-everything",
                Messages,
                "Keeps sessions, and sends everything each time.",
                settings => new IalaWrappers.ResendsEverything(settings),
                onlyWarned: true
            ),
            Fault(
                "iala-remembers-by-ship",
                "8.1.3",
                "Carries what was sent over to a ship's next session.",
                settings => new IalaWrappers.RemembersByShip(settings)
            ),
            Fault(
                "iala-unknown-session-is-quiet",
                Sessions,
                "Tells a session that it does not know that nothing has changed.",
                settings => new IalaWrappers.QuietUnknownSession(settings)
            ),
            Fault(
                "iala-keep-alive-does-nothing",
                Sessions,
                "Answers KeepAlive, and lets the session time out.",
                settings => new IalaWrappers.IdleKeepAlive(settings)
            ),
            Fault(
                "iala-never-ends-sessions",
                Sessions,
                "Answers EndSession, and keeps the session.",
                settings => new IalaWrappers.NeverEndsSessions(settings)
            ),
            Fault(
                "iala-long-poll-sleeps",
                "IALA-A.3.2",
                "Never wakes a long poll.",
                settings => new IalaWrappers.SleepingLongPoll(settings)
            ),
            Fault(
                "iala-unsigned-timestamp",
                "IALA-3.3",
                "Signs the dataset without its timestamp, so that it can be replayed.",
                settings => new IalaWrappers.UnsignedTimestamp(settings)
            ),
        ];

    private static IEnumerable<SeededFault> OfSecom =>
        [
            Fault(
                "secom-changes-signed-data",
                "SECOM-Signature",
                "Changes the line endings of a dataset after signing it.",
                settings => new SecomWrappers.ChangesSignedData(settings)
            ),
            Fault(
                "secom-pages-from-zero",
                "SECOM-Get",
                "Counts pages from 0, so that page 1 is the second.",
                settings => new SecomWrappers.PagesFromZero(settings)
            ),
            Fault(
                "secom-ignores-container",
                "SECOM-Get",
                "Offers exchange sets, and sends bare datasets.",
                settings => new SecomWrappers.IgnoresContainer(settings)
            ),
            Fault(
                "secom-swaps-period",
                "SECOM-Get",
                "Reads validFrom and validTo the wrong way round.",
                settings => new SecomWrappers.SwapsPeriod(settings)
            ),
            Fault(
                "secom-trusts-envelopes",
                "SECOM-Signature",
                "Does not verify the envelopes that it is sent.",
                settings => new SecomWrappers.TrustsEnvelopes(settings)
            ),
            Fault(
                "secom-demands-algorithm",
                "SECOM-Acknowledgement",
                "Refuses an acknowledgement that names no algorithm.",
                settings => new SecomWrappers.DemandsAlgorithm(settings),
                onlyWarned: true
            ),
            Fault(
                "secom-ignores-push-all",
                "SECOM-Subscription",
                "Pushes only updates to a subscriber who asked for everything.",
                settings => new SecomWrappers.IgnoresPushAll(settings)
            ),
            Fault(
                "secom-keeps-pushing",
                "SECOM-Subscription",
                "Goes on pushing after a subscription is removed.",
                settings => new SecomWrappers.KeepsPushing(settings)
            ),
        ];

    /// <summary>Mistakes in services of SECOM version 1 that otherwise make the choices of deployed ones.</summary>
    private static IEnumerable<SeededFault> OfDeployed =>
        [
            PullOnly(
                "secom-v1-ignores-page",
                "SECOM-Get",
                "Sends its first page of exchange sets, whichever is asked for.",
                settings => new PingLikeService(settings, new() { IgnoresPage = true })
            ),
            PullOnly(
                "secom-v1-sets-signed-over-digests",
                "SECOM-Signature",
                "Signs the digest of each file in an exchange set, so that a ship refuses the set.",
                settings => new PingLikeService(settings, new() { SignsSetsOverDigests = true })
            ),
            PullOnly(
                "secom-v1-data-signed-over-digest",
                "SECOM-Signature",
                "Signs the digest of a reply's data.",
                settings => new PingLikeService(settings, new() { SignsDataOverDigest = true }),
                onlyWarned: true
            ),
            PullOnly(
                "secom-v1-loses-between-pages",
                "SECOM-Get",
                "Counts pages from 0, and loses the first item of each later one.",
                settings => new BaleenLikeService(settings, new() { LosesFirstOfLaterPages = true })
            ),
            PullOnly(
                "secom-v1-totals-each-page",
                "SECOM-Get",
                "Gives the count on the page as totalItems.",
                settings => new BaleenLikeService(settings, new() { TotalsEachPage = true }),
                onlyWarned: true
            ),
        ];

    private static IEnumerable<SeededFault> OfSeriesRequests =>
        [
            Offering(
                "service-finds-by-number",
                Requests,
                "Finds a warning by its number, whatever its series and year.",
                new() { IsAskedFor = (id, asked) => id.Number == asked.Number },
                onlyWarned: true
            ),
            Offering(
                "service-hides-quiet-series",
                Requests,
                "Names only the series that have a warning in force.",
                new() { NamesQuietSeries = false }
            ),
        ];

    private static SeededFault PullOnly(
        string id,
        string clause,
        string mistake,
        Func<ServiceSettings, ReferenceService> newService,
        bool onlyWarned = false
    ) => new(id, Role.Service, clause, mistake, () => PullOnlyService.Adapter(newService), onlyWarned);

    private static SeededFault Offering(
        string id,
        string clause,
        string mistake,
        OfferRules rules,
        bool onlyWarned = false
    ) => Fault(id, clause, mistake, rules.NewService, onlyWarned);

    private static SeededFault Fault(
        string id,
        string clause,
        string mistake,
        Func<ServiceSettings, ReferenceService> newService,
        bool onlyWarned = false
    )
    {
        double? delay = onlyWarned ? null : ShortLongPollDelay;
        return new SeededFault(
            id,
            Role.Service,
            clause,
            mistake,
            () => new ConfigurableService { NewService = newService, LongPollDelay = delay },
            onlyWarned
        );
    }

    private static bool OnlyCancels(PublishedDataset published) =>
        published.Places.Count == 0 && published.Targets.Count > 0;

    private static bool HasAgedOut(Dataset dataset, DateTimeOffset now) =>
        now >= (dataset.Preamble.CancellationDate ?? dataset.Preamble.PublicationTime.AddDays(42));

    private static bool HasVertexIn(Area area, PublishedDataset warning) =>
        warning
            .Places.SelectMany(place => place.Coordinates)
            .Any(vertex => area.Meets(Plane.Factory.CreatePoint(vertex)));
}
