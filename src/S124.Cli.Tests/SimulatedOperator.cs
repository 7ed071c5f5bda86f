using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using S124.Adapters;
using S124.Catalogue;
using S124.Conformance.Roles.Producers;
using S124.ExchangeSets;
using S124.Model;
using S124.Results;

namespace S124.Cli.Tests;

/// <summary>
/// Exports orders and keys them into a producer. It reads only the printed page, so the page has to say all that is judged.
/// </summary>
internal sealed class SimulatedOperator : IDisposable
{
    private readonly Dictionary<int, MessageId> idsByOrder = [];

    /// <summary>The third order falls after midnight.</summary>
    private DateTimeOffset now = new(2027, 1, 15, 23, 56, 20, TimeSpan.Zero);

    public SimulatedOperator(string choice = "")
    {
        var ran = Tool.RunLine(
            $"export {choice} --role producer --start 2027-01-15 --out".Replace("  ", " "),
            Folder.Path
        );
        Assert.That(ran.ExitCode, Is.Zero, ran.ToString());
    }

    public ScratchFolder Folder { get; } = new();

    public string Answers => Folder["answers.csv"];

    public int Orders { get; private set; }

    /// <summary>Whether each set is handed in as a ZIP file.</summary>
    public bool Zips { get; init; }

    /// <param name="hasAPast">Whether the series has had a warning, its cancellation and a bulletin.</param>
    public void KeyIn(IProducer system, bool hasAPast = false)
    {
        var cards = File.ReadAllText(Folder["sheet.html"]).Split("<h3>Order ")[1..];
        if (hasAPast)
        {
            var old = Request(cards[0]) with { Now = now.AddDays(-3) };
            var id = IdOf(system.Produce(old))!;
            system.Produce(new(now.AddDays(-2), ProduceAction.Cancel, old.Series, Cancels: [id]));
            system.Produce(new(now.AddDays(-1), ProduceAction.Bulletin, old.Series));
        }

        foreach (var card in cards)
        {
            Orders++;
            var request = Request(card);
            if (request is { Action: ProduceAction.Cancel, Cancels: [] })
            {
                Answer(Orders, "refused");
                continue;
            }

            var reply = system.Produce(request);
            if (IdOf(reply) is { } id)
            {
                idsByOrder[Orders] = id;
            }

            var folder = Folder[Regex.Match(card, "into <b>(.*?)</b>").Groups[1].Value];
            ExchangeSetFiles.Write(Zips ? $"{folder}/set.zip" : folder, SetFiles(reply));
            Answer(Orders, now.ToString("yyyy-MM-dd'T'HH:mm'Z'", CultureInfo.InvariantCulture));
            now = now.AddMinutes(3);
        }
    }

    public void Answer(int order, string answer) =>
        File.WriteAllText(
            Answers,
            Regex.Replace(File.ReadAllText(Answers), $"(?<=time of order {order},)[^,]*", answer)
        );

    public RunResults Judge()
    {
        var ran = Tool.Run("run", "--answers", Answers, "--out", Folder["report"]);
        Assert.That(Folder["report/results.json"], Does.Exist, ran.ToString());
        return ResultsJson.Read(Folder["report/results.json"]);
    }

    public void Dispose() => Folder.Dispose();

    private static List<SetFile> SetFiles(ProduceReply reply) =>
        [.. reply.Files.Select(file => new SetFile(file.Path, file.Bytes))];

    private static MessageId? IdOf(ProduceReply reply) =>
        new ProducerOutput(InputSets.Of(SetFiles(reply))).Datasets is [{ Id: var id }, ..]
            ? new MessageId(id.Agency, id.Series, id.Year, id.Number, id.Scope.Name, id.Mrn)
            : null;

    private static double Number(Group digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);

    private static double Degrees(Match position, int first)
    {
        var sign = position.Groups[first + 2].Value is "S" or "W" ? -1 : 1;
        return sign * Math.Round(Number(position.Groups[first]) + (Number(position.Groups[first + 1]) / 60), 7);
    }

    private static List<LatLon> Positions(string text) =>
        [
            .. Regex
                .Matches(text, @"(\d+)-([\d.]+)([NS]) (\d+)-([\d.]+)([EW])")
                .Select(position => new LatLon(Degrees(position, 1), Degrees(position, 4))),
        ];

    private static Figure FigureOf(string text)
    {
        var kind = text.Split(' ', ':')[1];
        var rings = text.Split("less a hole").Select(Positions).ToList();
        if (kind == "area")
        {
            rings.ForEach(ring => ring.Add(ring[0]));
        }

        double? radius = kind == "circle" ? 1852 * Number(Regex.Match(text, @"([\d.]+) NM").Groups[1]) : null;
        return new Figure(kind, rings[0], radius, rings.Count > 1 ? rings[1..] : null);
    }

    private static WarningContent Content(Dictionary<string, string> fields)
    {
        const string TextIn = "Text in ";
        var texts = fields.Where(field => field.Key.StartsWith(TextIn, StringComparison.Ordinal));
        var figures = Regex.Split(fields["Geometry"], "\n(?=An? )").Where(figure => figure != "none");
        var expiry = fields["Cancellation date"].Replace(" UTC", "Z");
        return new WarningContent(
            CodeList.NavwarnTypeGeneral.Find(fields["General type"])!.Value.Code!.Value,
            fields["General area"],
            texts.ToDictionary(field => field.Key[TextIn.Length..], field => field.Value),
            [.. figures.Select(FigureOf)],
            expiry == "none" ? null : DateTimeOffset.Parse(expiry, CultureInfo.InvariantCulture)
        );
    }

    private ProduceRequest Request(string card)
    {
        var task = Regex.Match(card, @"^\d+\. (.*?)</h3>").Groups[1].Value;
        var fields = Regex
            .Matches(card, "<dt>(.*?)</dt><dd><pre>\n(.*?)</pre>", RegexOptions.Singleline)
            .ToDictionary(field => field.Groups[1].Value, field => WebUtility.HtmlDecode(field.Groups[2].Value));
        List<MessageId> cancels =
        [
            .. Regex
                .Matches(task, @"\d+")
                .Select(order => idsByOrder.GetValueOrDefault((int)Number(order)))
                .OfType<MessageId>(),
        ];
        var action = (task.Split(' ')[0], cancels.Count) switch
        {
            ("Issue", 0) => ProduceAction.Issue,
            ("Issue", _) => ProduceAction.Replace,
            ("Cancel", _) => ProduceAction.Cancel,
            _ => ProduceAction.Bulletin,
        };
        var series = new WarningSeries(
            "ZZ01",
            $"Test {fields["Series"].Split(',')[0]}",
            fields["Series"].Split(' ')[^1]
        );
        return new ProduceRequest(
            now,
            action,
            series,
            fields.ContainsKey("Geometry") ? Content(fields) : null,
            cancels
        );
    }
}
