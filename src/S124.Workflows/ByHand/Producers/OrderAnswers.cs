using System.Globalization;
using S124.Conformance.Core.Tables;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Gml;
using S124.Model;
using S124.Results;
using S124.Workflows.Certifying;

namespace S124.Workflows.ByHand.Producers;

/// <summary>The answer sheet of a producer's operator: what was tested, and when each order was issued.</summary>
internal sealed class OrderAnswers : IAnsweredSheet
{
    private const string AboutKind = "about";
    private const string ScenarioKind = "scenario";
    private const string OrderKind = "order";
    private const string FirstDay = "first day";
    private const string AllScopes = "all";
    private const string DigestMark = "digest-";
    private const string LeaveIt = "Leave this row as it is.";

    private static readonly string[] Kinds = [AboutKind, ScenarioKind, OrderKind, Checklist.Kind];
    private static readonly string[] Facts = ["equipment", "version", "tester", "edition", "scopes", FirstDay];

    private readonly Dictionary<(string Kind, string Scenario, string Name), AnswerRow> rows = [];

    /// <exception cref="InvalidDataException">A row is not understood, or contradicts another.</exception>
    public OrderAnswers(AnswerSheet sheet)
    {
        Sheet = sheet;
        foreach (var row in sheet.Rows.Where(row => row.Kind != Checklist.Kind))
        {
            RequireAmong(row, row.Kind, Kinds);
            if (row.Kind == AboutKind)
            {
                RequireAmong(row, Spreadsheet.Key(row.Item), Facts);
            }

            var key = KeyOf(row);
            if (!rows.TryAdd(key, row) && Spreadsheet.Key(rows[key].Answer) != Spreadsheet.Key(row.Answer))
            {
                throw sheet.Refusal(row, $"Line {rows[key].Line} has another answer for '{row.Item}'.");
            }
        }

        Terms = ReadTerms();
    }

    public AnswerSheet Sheet { get; }

    public OrderTerms Terms { get; }

    /// <summary>Whether a sheet is one that <c>export --role producer</c> wrote.</summary>
    public static bool Fits(AnswerSheet sheet) => sheet.Rows.Any(row => row.Kind == OrderKind);

    public static IEnumerable<AnswerRow> About(OrderTerms terms) =>
        [
            new(AboutKind, "", "", "equipment"),
            new(AboutKind, "", "", "version"),
            new(AboutKind, "", "", "tester"),
            new(AboutKind, "", "", "edition", terms.Edition),
            new(AboutKind, "", "", "scopes", string.Join(' ', terms.Scopes.DefaultIfEmpty(AllScopes)), LeaveIt),
            new(AboutKind, "", "", FirstDay, IssueTime.Write(terms.FirstDay), LeaveIt),
        ];

    public static IEnumerable<AnswerRow> Blank(OrderList list, int firstNumber) =>
        Enumerable
            .Range(firstNumber, list.Orders.Count)
            .Select(number => new AnswerRow(OrderKind, list.Scenario.Id, $"{number}", $"time of order {number}"))
            .Prepend(
                new(ScenarioKind, list.Scenario.Id, $"{firstNumber}", "exported as", DigestMark + list.Digest, LeaveIt)
            );

    public string? Fact(string item) => FactRow(item)?.Answer is { Length: > 0 } answer ? answer : null;

    public IReadOnlyList<Scenario> Among(IReadOnlyList<Scenario> known)
    {
        var ids = known.Select(scenario => Spreadsheet.Key(scenario.Id)).ToHashSet();
        foreach (var (key, row) in rows.Where(pair => pair.Key.Kind != AboutKind))
        {
            if (!ids.Contains(key.Scenario))
            {
                const string Advice = "For one of your own, give the same --features as to 's124 export'.";
                throw Sheet.Refusal(row, $"There is no scenario '{row.Scenario}'. {Advice}");
            }

            if (!rows.ContainsKey((ScenarioKind, key.Scenario, "")))
            {
                throw Sheet.Refusal(row, $"The row 'exported as' of '{row.Scenario}' is missing. Put it back.");
            }
        }

        return [.. known.Where(scenario => rows.ContainsKey((ScenarioKind, Spreadsheet.Key(scenario.Id), "")))];
    }

    public RunResults Run(RunSettings settings, IReadOnlyList<Scenario> scenarios) =>
        OperatedRun.Run(this, settings, scenarios);

    /// <summary>Each order of a scenario, with its number on the sheet and its row. A deleted row is null.</summary>
    /// <exception cref="InvalidDataException">The scenario has changed, or a row is of none of its orders.</exception>
    public List<(int Number, ListedOrder Order, AnswerRow? Row)> OrdersOf(Scenario scenario)
    {
        var id = Spreadsheet.Key(scenario.Id);
        var exported = rows[(ScenarioKind, id, "")];
        var list = OrderList.Obstacle(scenario) is null ? OrderList.Of(scenario, Terms) : null;
        var isNumbered = int.TryParse(exported.Check, NumberStyles.None, CultureInfo.InvariantCulture, out var first);
        if (list is null || !isNumbered || Spreadsheet.Key(exported.Answer) != DigestMark + list.Digest)
        {
            throw Sheet.Refusal(
                exported,
                $"The orders of '{scenario.Id}' have changed since they were exported. Judge the sheet with the "
                    + $"release, or the feature file, that wrote it, and leave its 'scopes' and '{FirstDay}' as they were."
            );
        }

        var numbers = Enumerable.Range(first, list.Orders.Count).ToList();
        var orderRows = rows.Where(pair => (pair.Key.Kind, pair.Key.Scenario) == (OrderKind, id));
        var stray = orderRows
            .Select(pair => pair.Value)
            .ExceptBy(numbers.Select(number => $"{number}"), row => row.Check);
        if (stray.FirstOrDefault() is { } unasked)
        {
            throw Sheet.Refusal(unasked, $"'{scenario.Id}' has no order '{unasked.Check}'.");
        }

        return [.. numbers.Zip(list.Orders, (number, order) => (number, order, RowOf(number)))];

        AnswerRow? RowOf(int number) => rows.GetValueOrDefault((OrderKind, id, $"{number}"));
    }

    private static (string, string, string) KeyOf(AnswerRow row) =>
        row.Kind switch
        {
            AboutKind => (row.Kind, "", Spreadsheet.Key(row.Item)),
            OrderKind => (row.Kind, Spreadsheet.Key(row.Scenario), row.Check),
            _ => (row.Kind, Spreadsheet.Key(row.Scenario), ""),
        };

    private AnswerRow? FactRow(string item) => rows.GetValueOrDefault((AboutKind, "", item));

    private void RequireAmong(AnswerRow row, string word, IReadOnlyList<string> known)
    {
        if (!known.Contains(word))
        {
            throw Sheet.Refusal(row, $"'{word}' is none of: {string.Join(", ", known)}.");
        }
    }

    private OrderTerms ReadTerms()
    {
        var edition = Fact("edition") ?? Edition.Final.Name;
        if (FactRow("edition") is { } editionRow)
        {
            RequireAmong(editionRow, edition, [Edition.Final.Name, Edition.S164.Name]);
        }

        var named = Spreadsheet.Key(Fact("scopes") ?? AllScopes).Split(' ');
        List<string> scopes = [.. named.Where(scope => scope != AllScopes)];
        scopes.ForEach(scope =>
            RequireAmong(FactRow("scopes")!, scope, [.. AdapterInfo.AllScopes.Select(one => one.Name)])
        );

        var firstDay = IssueTime.Parse(Fact(FirstDay) ?? "", before: null)
            ?? throw new InvalidDataException(
                $"{Sheet.Path}: the row '{FirstDay}' is missing, or is no longer as 's124 export' wrote it."
            );
        return new OrderTerms(firstDay, edition, scopes);
    }
}
