using System.Text;
using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Geometry;
using S124.Gml;
using S124.Reference.Faults.Configurable;
using S124.Routes;
using S124.Weather;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes with S-412, most of them made by treating it as if it were S-124.</summary>
internal static class WeatherFaults
{
    private const string Time = "S-412 2.4.2";
    private const string Surface = "S-412 2.4.1";

    public static IEnumerable<SeededFault> All =>
        [
            Lists("never-expires", Time, "Keeps a weather warning until something cancels it.", (receiver, _) =>
                receiver.Weather.Held
            ),
            Lists("ends-at-next-update", Time, "Drops a warning when its update is due.", (receiver, now) =>
                receiver.Weather.InForce(now).Where(warning => now < warning.NextUpdate)
            ),
            Lists("expires-by-date", Time, "Compares dates, and not times of day.", (receiver, now) =>
                receiver.Weather.Held.Where(warning =>
                    now.UtcDateTime.Date <= warning.CancellationDate?.UtcDateTime.Date
                )
            ),
            Lists(
                "reissue-supersedes",
                Time,
                "Lets the latest warning of a kind end the earlier ones.",
                (receiver, now) =>
                    receiver
                        .Weather.InForce(now)
                        .Where(warning =>
                            !receiver.Weather.Held.Any(later =>
                                later.Type == warning.Type && later.Issued > warning.Issued
                            )
                        )
            ),
            Lists("one-to-a-dataset", Time, "Expects one warning in a dataset.", (receiver, now) =>
                receiver.Weather.InForce(now).Intersect(receiver.Weather.Held.DistinctBy(warning => warning.Issued))
            ),
            Lists(
                "bulletin-clears",
                Time,
                "Drops the weather warnings that an in-force bulletin of S-124 does not list.",
                (receiver, now) =>
                    receiver
                        .Weather.InForce(now)
                        .Except(receiver.Weather.Held.Where(warning => warning.Issued < receiver.LastBulletin))
            ),
            Lists(
                "cancelled-by-namesake",
                Time,
                "Lets the cancellation of a navigational warning end the weather warning of that number.",
                (receiver, now) =>
                    receiver.Weather.InForce(now).Where(warning => !HasEndedNamesake(receiver, warning, now))
            ),
            Lists(
                "whole-numbers",
                "S-412 4.16",
                "Parses the number as an integer where it can.",
                (receiver, now) => receiver.Weather.InForce(now),
                number => number.TrimStart('0')
            ),
            new(
                "weather-expiry-ends-navigational",
                Role.Receiver,
                "8.1.3",
                "Lets a weather warning's expiry end the navigational warning of that number.",
                () => new SharedExpiry()
            ),
            Filters("filter-fills-holes", "Ignores the holes of an area.", onlyWarned: true, (route, buffer) =>
                warning =>
                    warning.Geometry.Any(shape =>
                        new RouteFilter(route, buffer).Meets(new SurfaceShape(shape.Curves.First()))
                    )
            ),
            Filters(
                "filter-waypoints-only",
                "Tests the waypoints, and not the legs between them.",
                onlyWarned: false,
                (route, buffer) =>
                    new RouteFilter(
                        route.SelectMany(shape => shape.Positions).Select(position => new PointShape(position)),
                        buffer
                    ).Concerns
            ),
            Misreads(
                "reader-drops-source",
                Role.Reader,
                "S-412 3.2",
                "Does not know sourceOfIcing.",
                "<sourceOfIcing.*</sourceOfIcing>",
                ""
            ),
            Misreads(
                "reader-four-thresholds",
                Role.Reader,
                "S-412 4.4",
                "Knows four of the five wave heights.",
                "\"5\">greater than fourteen",
                "\"4\">nine to fourteen"
            ),
            Misreads(
                "reader-cuts-text",
                Role.Reader,
                "S-412 4.5",
                "Keeps 255 characters of a text.",
                "(<text>[^<]{255})[^<]+",
                "$1"
            ),
            Misreads(
                "validator-any-length",
                Role.Validator,
                "S-412 4.5",
                "Does not count characters.",
                "(<text>[^<]{300})[^<]+",
                "$1"
            ),
            Misreads(
                "validator-counts-bytes",
                Role.Validator,
                "S-412 4.5",
                "Counts the bytes of a text for its characters.",
                @"[\u0080-\u07FF]",
                "??"
            ),
            Misreads("validator-any-zone", Role.Validator, Time, "Takes a time in any zone.", @"\+\d\d:\d\d<", "Z<"),
            new(
                "weather-validator-any-primitive",
                Role.Validator,
                Surface,
                "Allows a weather warning the points and curves of S-124.",
                () => new AnyPrimitive()
            ),
        ];

    private static SeededFault Lists(
        string id,
        string clause,
        string mistake,
        Func<WeatherReceiver, DateTimeOffset, IEnumerable<WeatherWarning>> inForce,
        Func<string, string>? number = null
    ) =>
        new($"weather-{id}", Role.Receiver, clause, mistake, () =>
            new WeatherReceiver(inForce, number ?? (text => text))
        );

    private static SeededFault Filters(
        string id,
        string mistake,
        bool onlyWarned,
        FilterFactory<WeatherWarning> filter
    ) =>
        new(
            $"weather-{id}",
            Role.Receiver,
            Surface,
            mistake,
            () => new ConfigurableReceiver { NewWeatherFilter = filter },
            onlyWarned
        );

    private static SeededFault Misreads(
        string id,
        Role role,
        string clause,
        string mistake,
        string pattern,
        string replacement
    ) =>
        new($"weather-{id}", role, clause, mistake, () =>
            new Misreader(text => Regex.Replace(text, pattern, replacement))
        );

    private static bool HasEndedNamesake(WeatherReceiver receiver, WeatherWarning warning, DateTimeOffset now) =>
        receiver
            .Store.Entries(now)
            .Any(held =>
                !held.IsInForce && $"{held.Dataset.Id}".EndsWith($" {warning.Number}", StringComparison.Ordinal)
            );

    private static bool IsWeather(FileContent file) => file.Bytes.AsSpan().IndexOf("iho.int/S412"u8) >= 0;

    private sealed class WeatherReceiver(
        Func<WeatherReceiver, DateTimeOffset, IEnumerable<WeatherWarning>> inForce,
        Func<string, string> number
    ) : ConfigurableReceiver
    {
        public DateTimeOffset? LastBulletin { get; private set; }

        public override void Reset(ResetRequest request)
        {
            base.Reset(request);
            LastBulletin = null;
        }

        public override ReceiveReply Receive(ReceiveRequest request)
        {
            if (request.Files.Any(file => DatasetReader.Read(file.Bytes).Dataset is { IsBulletin: true }))
            {
                LastBulletin = request.Now;
            }

            return base.Receive(request);
        }

        public override ListReply List(ListRequest request)
        {
            var reply = base.List(request);
            var weather = inForce(this, request.Now)
                .Select(warning => new ListedWarning(MessageId.Weather(number(warning.Number)), WarningStatus.InForce));
            return reply with
            {
                Warnings = [.. reply.Warnings.Where(entry => entry.Id.WeatherNumber is null), .. weather],
            };
        }
    }

    private sealed class SharedExpiry : ReferenceImplementation
    {
        public override ListReply List(ListRequest request)
        {
            var reply = base.List(request);
            var expired = reply
                .Warnings.Where(entry => entry.Status == WarningStatus.Cancelled)
                .Select(entry => entry.Id.WeatherNumber)
                .ToHashSet();
            return reply with { Warnings = [.. reply.Warnings.Select(EndedWithNamesake)] };

            ListedWarning EndedWithNamesake(ListedWarning entry) =>
                expired.Contains($"{entry.Id.Number}/{entry.Id.Year % 100}")
                    ? entry with
                    {
                        Status = WarningStatus.Cancelled,
                    }
                    : entry;
        }
    }

    /// <summary>Changes the text of an S-412 file as its mistake would, and then does the work properly.</summary>
    private sealed class Misreader(Func<string, string> change) : ReferenceImplementation
    {
        public override ReadReply Read(ReadRequest request) => base.Read(new ReadRequest(Changed(request.File)));

        public override ValidateReply Validate(ValidateRequest request) =>
            base.Validate(request with { Files = [.. request.Files.Select(Changed)] });

        private FileContent Changed(FileContent file) =>
            IsWeather(file)
                ? file with
                {
                    Bytes = Encoding.UTF8.GetBytes(change(Encoding.UTF8.GetString(file.Bytes))),
                }
                : file;
    }

    private sealed class AnyPrimitive : ReferenceImplementation
    {
        public override ValidateReply Validate(ValidateRequest request) =>
            new([
                .. base.Validate(request)
                    .Findings.Where(finding => finding.Check != "100_0003" || !request.Files.Any(IsWeather)),
            ]);
    }
}
