using System.Text;
using S124.Adapters;
using S124.Geometry;
using S124.Reference.Receiving;
using S124.Reference.Serving;

namespace S124.Reference.Faults;

/// <summary>Mistakes of a distribution service. Those that only waste the link are warned.</summary>
internal sealed class ServiceFaults : IFaultSource
{
    private const string Messages = "IALA-A.2";
    private const string Sessions = "IALA-A.3.5";
    private const string Requests = "draft-11.2.2";

    public IEnumerable<SeededFault> Faults =>
        [
            Fault(
                "service-drops-cancellations",
                "8.1.3",
                "Stops offering a cancelled warning, and sends no word of it to the ships that hold it.",
                new()
                {
                    Offers = (offer, _, offered) => offered && !(offer.Places.Count == 0 && offer.Targets.Count > 0),
                }
            ),
            Fault(
                "service-skips-expired-cancellations",
                "8.1.3",
                "Never sends a cancellation that expires as it is issued.",
                new() { Offers = (_, ending, offered) => offered && ending is null }
            ),
            Fault(
                "service-filters-replacements",
                "8.1.3",
                "Sends a replacement only to where the hazard now lies.",
                new() { FollowsTargets = false }
            ),
            Fault(
                "service-ignores-bulletins",
                "8.1.3",
                "Passes on no bulletin, and keeps offering what one has ended.",
                new()
                {
                    Lifecycle = new ReceiverRules { IsBulletin = _ => false },
                    Offers = (offer, _, offered) => offered && !offer.IsBulletin,
                }
            ),
            Fault(
                "service-ages-out",
                "8.1.3",
                "Stops offering a warning after six weeks.",
                new()
                {
                    Lifecycle = new ReceiverRules
                    {
                        HasExpired = (dataset, now) =>
                            now >= (dataset.Preamble.CancellationDate ?? dataset.Preamble.PublicationTime.AddDays(42)),
                    },
                }
            ),
            Fault(
                "service-matches-vertices",
                Messages,
                "Finds a warning only if one of its vertices lies in the area.",
                new()
                {
                    Meets = (area, offer) =>
                        offer.Places.Count == 0
                        || offer
                            .Places.SelectMany(place => place.Coordinates)
                            .Any(vertex => area.Meets(Plane.Factory.CreatePoint(vertex))),
                }
            ),
            Fault(
                "service-swaps-axes",
                "SECOM-Get",
                "Reads an area with the latitude first.",
                new()
                {
                    Meets = (area, offer) =>
                        offer.Places.Count == 0 || offer.Places.Any(place => area.Meets(Swapped(place))),
                }
            ),
            Fault(
                "service-first-place-only",
                Messages,
                "Looks only at a warning's first part.",
                new() { Meets = (area, offer) => offer.Places.Count == 0 || area.Meets(offer.Places[0]) }
            ),
            Fault(
                "service-ignores-area",
                Messages,
                "Sends every warning, whatever the area.",
                new() { Meets = (_, _) => true },
                onlyWarned: true
            ),
            Fault(
                "service-changes-by-time",
                Messages,
                "Sends a ship that names a new area only what was issued since it last asked.",
                new() { LooksBack = false }
            ),
            Fault(
                "iala-resends-everything",
                Messages,
                "Keeps sessions, and sends everything each time.",
                new() { RemembersWhatWasSent = false },
                onlyWarned: true
            ),
            Fault(
                "iala-remembers-by-ship",
                "8.1.3",
                "Carries what was sent over to a ship's next session.",
                new() { SharesSessions = true }
            ),
            Fault(
                "iala-unknown-session-is-quiet",
                Sessions,
                "Tells a session that it does not know that nothing has changed.",
                new() { RefusesUnknownSessions = false }
            ),
            Fault(
                "iala-keep-alive-does-nothing",
                Sessions,
                "Answers KeepAlive, and lets the session time out.",
                new() { KeepsAlive = false }
            ),
            Fault(
                "iala-never-ends-sessions",
                Sessions,
                "Answers EndSession, and keeps the session.",
                new() { EndsSessions = false }
            ),
            Fault(
                "iala-long-poll-sleeps",
                "IALA-A.3.2",
                "Never wakes a long poll.",
                new() { AnswersLongPolls = false }
            ),
            Fault(
                "iala-unsigned-timestamp",
                "IALA-3.3",
                "Signs the dataset without its timestamp, so that it can be replayed.",
                new() { SignsTimestamp = false }
            ),
            Fault(
                "secom-changes-signed-data",
                "SECOM-Signature",
                "Changes the line endings of a dataset after signing it.",
                new()
                {
                    Sends = bytes =>
                        Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes).ReplaceLineEndings("\r\n") + "\r\n"),
                }
            ),
            Fault(
                "secom-pages-from-zero",
                "SECOM-Get",
                "Counts pages from 0, so that page 1 is the second.",
                new() { FirstPage = 0 }
            ),
            Fault(
                "secom-swaps-period",
                "SECOM-Get",
                "Reads validFrom and validTo the wrong way round.",
                new() { IsValidIn = (warning, from, to) => StationRules.Standard.IsValidIn(warning, to, from) }
            ),
            Fault(
                "secom-trusts-envelopes",
                "SECOM-Signature",
                "Does not verify the envelopes that it is sent.",
                new() { VerifiesEnvelopes = false }
            ),
            Fault(
                "secom-demands-algorithm",
                "SECOM-Acknowledgement",
                "Refuses an acknowledgement that names no algorithm.",
                new() { DemandsAlgorithm = true },
                onlyWarned: true
            ),
            Fault(
                "secom-ignores-push-all",
                "SECOM-Subscription",
                "Pushes only updates to a subscriber who asked for everything.",
                new() { HonoursPushAll = false }
            ),
            Fault(
                "secom-keeps-pushing",
                "SECOM-Subscription",
                "Goes on pushing after a subscription is removed.",
                new() { RemovesSubscriptions = false }
            ),
            Fault(
                "service-finds-by-number",
                Requests,
                "Finds a warning by its number, whatever its series and year.",
                new() { IsAskedFor = (id, asked) => id.Number == asked.Number },
                onlyWarned: true
            ),
            Fault(
                "service-hides-quiet-series",
                Requests,
                "Names only the series that have a warning in force.",
                new() { NamesQuietSeries = false }
            ),
        ];

    /// <summary>A fault that loses updates would otherwise keep the suite waiting for each.</summary>
    private static SeededFault Fault(
        string id,
        string clause,
        string mistake,
        StationRules rules,
        bool onlyWarned = false
    ) =>
        new(
            id,
            Role.Service,
            clause,
            mistake,
            () =>
                new ReferenceImplementation { StationRules = onlyWarned ? rules : rules with { LongPollDelay = 0.5 } },
            onlyWarned
        );

    private static NetTopologySuite.Geometries.Geometry Swapped(NetTopologySuite.Geometries.Geometry place) =>
        new NetTopologySuite.Geometries.Utilities.AffineTransformation(0, 1, 0, 1, 0, 0).Transform(place);
}
