using S124.Reports.Pages;
using static S124.Reports.Pages.Widgets;

namespace S124.Reports.Sheets;

/// <summary>The page from which an operator keys orders into a system that issues warnings.</summary>
/// <param name="Command">Judges what the system issued.</param>
internal sealed record OrderSheet(string AnswerFile, string Command, IReadOnlyList<SheetOrders> Parts)
{
    public string Render()
    {
        var html = Section("before", "Before you start", Instructions());
        foreach (var (index, part) in Parts.Index())
        {
            var number = index + 1;
            html.Add($"{Section($"part-{number}", $"Part {number}. {part.Name}", Part(part))}");
        }

        var orders = Wording.Count(Parts.Sum(part => part.Orders.Count), "order");
        return new Page("Order sheet", $"{orders} for a producer") { Styles = ["sheet.css"] }.Render(html);
    }

    private static Html Part(SheetOrders part)
    {
        var notes = part.Notes.Select(note => Html.Of($"""<p class="notice">{note}</p>"""));
        return Html.Of($"""<p class="quiet"><code>{part.Id}</code></p>{Html.Join(notes)}""")
            .Add($"""<p class="todo">Cancel any warning that is in force in the series. Do not keep those files.</p>""")
            .Add($"{Html.Join(part.Orders.Select(Order))}");
    }

    private static Html Order(SheetOrder order)
    {
        var fields = order.Fields.Select(field => (field.Name, (Html?)Preformatted(string.Join('\n', field.Lines))));
        return Html.Of(
            $"""
            <div class="card order"><h3>Order {order.Number}. {order.Task}</h3>
            {Facts(fields)}
            <p class="todo">Copy what was issued into <b>{order.Folder}</b>.</p>
            <p class="blanks"><span>Time of issue, UTC</span><span>The number that it got</span></p></div>
            """
        );
    }

    private Html Instructions() =>
        Html.Of(
            $"""
            <p class="notice warned">These warnings are test data. Key them only into a system that cannot reach a ship.</p>
            <p class="blanks"><span>System</span><span>Version</span><span>Tester</span></p>
            <ol>
            <li>Carry out the orders in turn, at least a minute apart. Keep to one series of your own for each series here.</li>
            <li>Copy and paste each text, since a typing error is a failure. What an order does not state is yours to choose.</li>
            <li>After each order, copy all that the system issued for it into the order’s folder: exchange sets, ZIP files or bare datasets.</li>
            <li>Write the time of issue into <code>{AnswerFile}</code>, from a clock other than the system’s, in UTC:
            as <code>2027-01-15T08:30Z</code> for the first order, and then as <code>08:34</code>.
            If the system will not carry out an order, write <code>refused</code>.</li>
            <li>Have it judged, in the folder of this page: {Widgets.Command(Command)}</li>
            </ol>
            """
        );
}

/// <summary>The orders of one scenario.</summary>
internal sealed record SheetOrders(
    string Id,
    string Name,
    IReadOnlyList<string> Notes,
    IReadOnlyList<SheetOrder> Orders
);

/// <param name="Task">What to do, in a sentence.</param>
/// <param name="Folder">Where what was issued goes.</param>
internal sealed record SheetOrder(int Number, string Task, string Folder, IReadOnlyList<SheetField> Fields);

/// <summary>One thing to key in.</summary>
internal sealed record SheetField(string Name, IReadOnlyList<string> Lines);
