using S124.Conformance.Voyages;
using S124.Gml;

namespace S124.Benchmarks;

/// <summary>How the time of a run against the reference grows with the length of one voyage.</summary>
internal sealed class ArchiveBenchmark : IBenchmark
{
    private const int MessagesInYear = 3000;
    private const int DaysInYear = 365;

    /// <summary>About as many as a bulletin of HYDROLANT lists.</summary>
    private const int MostWithoutDate = 120;

    private static readonly DateTimeOffset Start = new(2010, 1, 1, 0, 0, 0, TimeSpan.Zero);
    private static readonly Series Series = Series.Implied("NAVAREA I");

    public string Name => "archive";

    public IEnumerable<Figure> Run(DirectoryInfo scratch)
    {
        var oneYear = Replay(scratch, years: 1);
        yield return new Figure("a year of 3,000 messages, with weekly bulletins", oneYear, "s", AtMost: 20);
        yield return new Figure("ten such years, against one", Replay(scratch, years: 10) / oneYear, "x", AtMost: 12);

        var daily = CheckDaily(scratch, DaysInYear);
        yield return new Figure("a written voyage that is checked daily for 365 days", daily, "s");
        yield return new Figure("730 days, against 365", CheckDaily(scratch, 2 * DaysInYear) / daily, "x", AtMost: 2.4);
        yield return new Figure(
            "3,650 days, against 365",
            CheckDaily(scratch, 10 * DaysInYear) / daily,
            "x",
            AtMost: 12
        );
    }

    private static double Replay(DirectoryInfo scratch, int years)
    {
        var folder = scratch.CreateSubdirectory($"years-{years}").FullName;
        foreach (var message in Traffic(years))
        {
            var path = Path.Combine(folder, message.Dataset.Identification.FileIdentifier);
            File.WriteAllBytes(path, DatasetWriter.Write(message.Dataset));
        }

        return Seconds(scratch, "--archive", folder);
    }

    /// <summary>Each day one warning is issued that lasts ten days, and each week a bulletin.</summary>
    private static double CheckDaily(DirectoryInfo scratch, int days)
    {
        List<string> lines = ["Feature: A long voyage", "Scenario: It is checked daily"];
        foreach (var day in Enumerable.Range(0, days).Select(index => Start.AddDays(index)))
        {
            var name = $"{2 * day.DayOfYear}/{day.Year % 100}";
            var (now, end) = (VoyageClock.Write(day), VoyageClock.Write(day.AddDays(10.5)));
            lines.Add($"When NAVAREA I issues {name}, expiring on {end}, on {now}");
            if (day.DayOfWeek == DayOfWeek.Monday)
            {
                lines.Add($"And NAVAREA I issues its bulletin on {VoyageClock.Write(day.AddHours(1))}");
            }

            lines.Add("Then the list is as the standard requires");
        }

        var feature = Path.Combine(scratch.FullName, $"daily-{days}.feature");
        File.WriteAllLines(feature, lines);
        return Seconds(scratch, "--features", feature);
    }

    private static double Seconds(DirectoryInfo scratch, string flag, string path) =>
        ToolRun.Of(["run", flag, path, "--out", Path.Combine(scratch.FullName, "report")]).SecondsIfAtMost(0);

    /// <summary>
    /// Over half of the messages end by their date, and most others are cancelled by a later one. Each bulletin cancels
    /// the one before it.
    /// </summary>
    private static IEnumerable<Message> Traffic(int years)
    {
        var random = new Random(1);
        var log = new IssueLog();
        var composer = new DatasetComposer(log);
        var live = new List<MessageSpec>();
        List<WarningName> lastBulletin = [];
        var nextBulletin = Start;
        foreach (var (name, at) in Enumerable.Range(Start.Year, years).SelectMany(Numbers))
        {
            live.RemoveAll(warning => warning.Expires <= at);
            var spec = new MessageSpec(name, at);
            if (at >= nextBulletin)
            {
                spec = spec with { Lists = [.. live.Select(warning => warning.Name), name], Cancels = lastBulletin };
                lastBulletin = [name];
                nextBulletin += TimeSpan.FromDays(7);
            }
            else
            {
                spec = random.Next(100) < 55 ? spec with { Expires = at.AddDays(random.Next(1, 14)) } : Replacing(spec);
                live.Add(spec);
            }

            var message = composer.Compose(spec);
            log.Add(message);
            yield return message;
        }

        MessageSpec Replacing(MessageSpec spec)
        {
            var withoutDate = live.FindAll(warning => warning.Expires is null);
            if (withoutDate.Count < MostWithoutDate)
            {
                return spec;
            }

            var replaced = withoutDate[random.Next(withoutDate.Count)];
            live.Remove(replaced);
            return spec with { Cancels = [replaced.Name], Replaces = true };
        }
    }

    private static IEnumerable<(WarningName Name, DateTimeOffset At)> Numbers(int year) =>
        from number in Enumerable.Range(1, MessagesInYear)
        let minutes = (number - 1) * DaysInYear * 24 * 60 / MessagesInYear
        select (new WarningName(Series, year, number), Start.AddYears(year - Start.Year).AddMinutes(minutes));
}
