using S124.Model;
using S124.Reference.ExchangeSets;

namespace S124.Workflows.Status;

/// <summary>
/// What could not be read of the lifecycle, by warning. A doubt stands beside the warning whose file has it, and beside
/// each warning that the field may have been meant to end.
/// </summary>
internal static class WarningDoubts
{
    public static ILookup<WarningId, string> Of(IReadOnlyList<DeliveredItem> taken)
    {
        var ids = taken.Select(item => item.Dataset?.Id).OfType<WarningId>().Distinct().ToList();
        var byNumber = ids.ToLookup(id => (int?)id.Number);
        var byMrn = ids.Where(id => id.Mrn is not null).ToLookup(id => id.Mrn, StringComparer.OrdinalIgnoreCase);
        List<(WarningId Id, string Text)> doubts = [];
        foreach (var item in taken.Where(item => item.Dataset is not null))
        {
            var own = item.Dataset!.Id;
            foreach (var doubt in item.Reading!.Doubts)
            {
                var text = $"{item.Path}:{doubt.Line}: {doubt.Message}";
                var targets = doubt.Targets.SelectMany(target =>
                    byNumber[target.Number].Concat(byMrn[target.Mrn]).Where(target.MayBe)
                );
                doubts.Add((own, text));
                doubts.AddRange(targets.Where(id => id != own).Select(id => (id, $"{own} may cancel it. {text}")));
            }
        }

        return doubts.Distinct().ToLookup(doubt => doubt.Id, doubt => doubt.Text);
    }
}
