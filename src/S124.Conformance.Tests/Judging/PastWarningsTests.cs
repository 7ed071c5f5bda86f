using S124.Adapters;
using S124.Conformance.Judging;
using S124.Conformance.Judging.Past;
using S124.Model;

namespace S124.Conformance.Tests.Judging;

/// <summary>A list gets the same ruling with its past warnings left out as with the whole history.</summary>
internal sealed class PastWarningsTests
{
    private static readonly string[] Variants = ["II", "local", "lower", "gb", "y26", "y2025", "m1", "m2", "xy"];

    [TestCase("1 expires=3; 2; 3 expires=4; 4", "2 4", "1 2 4")]
    [TestCase("1; 2; 3 cancels=2; 4 cancels=3", "1 4", "1 4")]
    [TestCase("1; 2; 3; 4 lists=1,3; 5 lists=1; 6 lists=1", "1 6", "1 6")]
    [TestCase("1; 2; 3 lists=2; 4 lists=1,2; 5 lists=1,2", "1 2 5", "1 2 3 5")]
    [TestCase("1; 2; 3 cancels=2; 4 lists=1,2", "1 4", "1 2 3 4")]
    [TestCase("1; 2; 3 cancels=2 expires=4", "1 2", "1 2 3")]
    [TestCase("1; 2; 3 cancels=2.lower", "1 3", "1 2 3")]
    public void What_is_left_is_what_bears_on_the_list(string text, string inForce, string left)
    {
        var story = new Story(text);
        var cancelled = string.Join(' ', story.Names.Except(JudgedStory.Words(inForce)));
        var history = story.History();
        var reply = story.List(inForce, cancelled).Reply;

        var (shorter, _) = PastWarnings.LeaveOut(new KnownWarnings().Of(history), history, story.Now, reply, true);

        Assert.That(
            shorter.Arrivals.Select(arrival => arrival.Dataset.Id),
            Is.EqualTo(JudgedStory.Words(left).Select(story.Id))
        );
    }

    [Test]
    public void Random_histories_get_the_same_rulings()
    {
        var leftOut = Enumerable.Range(1, 400).Sum(Compare);

        Assert.That(leftOut, Is.GreaterThan(1000));
    }

    /// <summary>Judges three lists of one history both ways, and gives how many arrivals were left out.</summary>
    private static int Compare(int seed)
    {
        var random = new Random(seed);
        var text = RandomStory(random);
        var all = new Story(text).History();
        var (wholeJudge, shortJudge) = (JudgedStory.NewJudge(), JudgedStory.NewJudge());
        var known = new KnownWarnings();
        var leftOut = 0;
        foreach (var share in (int[])[2, 3, 4])
        {
            var arrivals = all.Arrivals.Take(all.Arrivals.Count * share / 4).ToList();
            var now = arrivals.Max(arrival => arrival.At).AddDays(random.Next(2));
            var history = new History(arrivals, [.. all.Withdrawals.Where(withdrawal => withdrawal.At <= now)]);
            var reply = RandomReply(random, wholeJudge.Expect(history, now));
            known = known.Of(history);
            known.DropRefusals(shortJudge.RulesOut);
            var (shorter, shorterReply) = PastWarnings.LeaveOut(known, history, now, reply, random.Next(2) == 0);
            leftOut += arrivals.Count - shorter.Arrivals.Count;

            var whole = wholeJudge.Examine(history, now, new ListedWarnings(reply, history));
            var brief = shortJudge.Examine(shorter, now, new ListedWarnings(shorterReply, shorter));

            var because = $"seed {seed}, after {arrivals.Count} arrivals of: {text}";
            Assert.That(brief.Breaches, Has.Count.EqualTo(whole.Breaches.Count), because);
            Assert.That(Live(brief.Before), Is.EquivalentTo(Live(whole.Before)), because);
            Assert.That(Live(brief.After), Is.EquivalentTo(Live(whole.After)), because);
            Assert.That(brief.After.Missing, Is.EquivalentTo(whole.After.Missing), because);
            Assert.That(Remarks(shorter, shorterReply), Is.EquivalentTo(Remarks(history, reply)), because);
        }

        return leftOut;
    }

    private static List<(WarningId, ExpectedStatus)> Live(Expectation expectation) =>
        [
            .. expectation
                .Facts.Where(fact => fact.Standing is ExpectedStatus.InForce or ExpectedStatus.Current)
                .Select(fact => (fact.Id, fact.Standing)),
        ];

    private static List<Breach> Remarks(History history, ListReply reply) =>
        [.. new Contradictions(history).In(reply), .. UnfoundedEntries.In(reply, history)];

    /// <summary>Mostly a list that some reading allows, and sometimes one with a wrong or absent entry.</summary>
    private static ListReply RandomReply(Random random, Expectation expected)
    {
        var entries = new List<ListedWarning>();
        foreach (var (id, standing, _, _) in expected.Facts.Where(_ => random.Next(40) > 0))
        {
            var isRightlyLive =
                standing == ExpectedStatus.Either ? random.Next(3) == 0 : standing != ExpectedStatus.Ended;
            var isLive = isRightlyLive ^ (random.Next(40) == 0);
            entries.Add(new ListedWarning(Listed(id), isLive ? WarningStatus.InForce : WarningStatus.Cancelled));
        }

        return new ListReply(entries, [.. expected.Missing.Select(Listed)]);

        static MessageId Listed(WarningId id) => new(id.Agency, id.Series, id.Year, id.Number, id.Scope.Name, id.Mrn);
    }

    private static string RandomStory(Random random)
    {
        var lines = new List<string>();
        foreach (var number in Enumerable.Range(1, 16).Where(_ => !Chance(8)))
        {
            List<string> words = [Name(Chance(3) ? random.Next(1, number + 1) : number)];
            Add(25, () =>
                $"lists={string.Join(',', Enumerable.Range(1, number).Where(_ => Chance(35)).DefaultIfEmpty(number).Select(Name))}"
            );
            Add(35, () => $"cancels={Name(random.Next(1, number + 2))}");
            Add(25, () => $"expires={number + random.Next(5)}");
            Add(5, () => $"refers={Name(random.Next(1, number + 1))}");
            Add(8, () => $"on={Math.Max(1, number + random.Next(-3, 3))} arrives={number}");
            Add(5, () => $"says={random.Next(1, 16)}");
            Add(2, () => "no-message");
            Add(1, () => "draft");
            Add(2, () => "withdrawn");
            Add(6, () => "doubt=oversized-dataset");
            lines.Add(string.Join(' ', words));

            void Add(int percent, Func<string> word)
            {
                if (Chance(percent))
                {
                    words.Add(word());
                }
            }
        }

        // One dataset comes late, or comes again.
        var moved = lines[random.Next(lines.Count)];
        if (Chance(50))
        {
            lines.Remove(moved);
        }

        return string.Join("; ", lines.Append(moved));

        bool Chance(int percent) => random.Next(100) < percent;

        string Name(int number) => Chance(2) ? $"{number}.{Variants[random.Next(Variants.Length)]}" : $"{number}";
    }
}
