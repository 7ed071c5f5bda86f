using System.Text;
using S124.Adapters;
using S124.Conformance;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Reports;
using S124.Reports.Sheets;
using S124.Workflows.Exporting;

namespace S124.Workflows.ByHand.Producers;

/// <summary>All that a producer's operator needs: the orders to key in, a folder for each, and the answer sheet.</summary>
internal static class OrderKit
{
    /// <summary>The scenarios that are written where none is chosen.</summary>
    public static IReadOnlyList<Scenario> ShortCourse =>
        ScenarioExport.Choose(new Selection(), ["producer-short-course", "producer-short-bulletins"]);

    /// <summary>The folder of an order, by its number on the sheet.</summary>
    public static string FolderOf(int number) => $"order-{number:00}";

    /// <param name="needsEvery">Whether a scenario that cannot be keyed in is an error.</param>
    /// <param name="notify">Told of the scenarios that are left out.</param>
    /// <exception cref="UsageException">A needed scenario cannot be keyed in, or none can.</exception>
    public static List<Scenario> ThatCanBeKeyedIn(
        IReadOnlyList<Scenario> chosen,
        bool needsEvery,
        Action<string> notify
    )
    {
        var possible = chosen.Where(scenario => OrderList.Obstacle(scenario) is null).ToList();
        if (chosen.Except(possible).FirstOrDefault() is not { } first)
        {
            return possible;
        }

        if (needsEvery || possible.Count == 0)
        {
            throw new UsageException($"'{first.Id}' cannot be done by hand. {OrderList.Obstacle(first)}");
        }

        var leftOut = Wording.Count(chosen.Count - possible.Count, "scenario");
        notify($"left out {leftOut} that cannot be done by hand, such as {first.Id}.");
        return possible;
    }

    /// <param name="features">The user's feature files, which judging the answers needs again.</param>
    /// <returns>How many orders there are.</returns>
    public static int Write(
        string folder,
        IEnumerable<Scenario> scenarios,
        OrderTerms terms,
        IEnumerable<string> features
    )
    {
        List<SheetOrders> parts = [];
        List<AnswerRow> rows = [.. OrderAnswers.About(terms)];
        var count = 0;
        foreach (var list in scenarios.Select(scenario => OrderList.Of(scenario, terms)))
        {
            parts.Add(Part(list, firstNumber: count + 1));
            rows.AddRange(OrderAnswers.Blank(list, firstNumber: count + 1));
            count += list.Orders.Count;
        }

        var selection = new Selection { Features = [.. features.Select(Path.GetFullPath)] };
        var command = ShellCommand.Of(["run", "--answers", TestKit.AnswerFile, .. selection.Arguments]);
        var page = new OrderSheet(TestKit.AnswerFile, command, parts).Render();
        new OutputFolder(folder).Write([
            (TestKit.SheetFile, Encoding.UTF8.GetBytes(page)),
            (TestKit.AnswerFile, AnswerSheet.Write(rows)),
        ]);
        foreach (var order in parts.SelectMany(part => part.Orders))
        {
            Directory.CreateDirectory(Path.Combine(folder, order.Folder));
        }

        return count;
    }

    private static SheetOrders Part(OrderList list, int firstNumber)
    {
        var orders = list.Orders.Select(
            (order, index) => OrderWording.Of(order, NumberOf(index), FolderOf(NumberOf(index)), NumberOf)
        );
        var notes = list.Scenario.Needs.Select(need => $"Leave this part out if the system has no {Lacking(need)}.");
        return new SheetOrders(list.Scenario.Id, list.Scenario.Name, [.. notes], [.. orders]);

        int NumberOf(int index) => firstNumber + index;
    }

    private static string Lacking(Capability need)
    {
        if (need == Capability.Bulletins)
        {
            return "bulletins as datasets";
        }

        return need == Capability.Languages ? "text in several languages" : $"'{need}'";
    }
}
