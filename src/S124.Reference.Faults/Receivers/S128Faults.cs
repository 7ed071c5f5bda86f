using S124.Adapters;
using S124.Reference.Faults.Configurable;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in taking an S-128 dataset for the in-force bulletin.</summary>
internal static class S128Faults
{
    public static IEnumerable<SeededFault> All =>
        [
            Fault("s128-ends-nothing", "Loads an S-128 list, and ends nothing by it.", () =>
                new() { Prior = (_, _) => false }
            ),
            Fault("s128-ends-newer", "Ends a warning that is newer than the list.", () =>
                new() { Prior = (_, _) => true }
            ),
            Fault("s128-ends-whole-day", "Takes a list to be from the end of its day.", () =>
                new()
                {
                    Prior = (dataset, issued) =>
                        dataset.Preamble.PublicationTime.UtcDateTime.Date <= issued.UtcDateTime.Date,
                }
            ),
            new(
                "s128-ends-every-producer",
                Role.Receiver,
                "8.7",
                "Ends the warnings of every producer by one list.",
                () => ConfigurableLists.Receiver(() => new() { Reach = _ => "" })
            ),
            Fault("s128-first-list-only", "Keeps to the first list that it gets.", () =>
                new() { Issued = (issued, earlier) => earlier == 0 ? issued : null }
            ),
        ];

    private static SeededFault Fault(string id, string mistake, Func<ConfigurableLists> lists) =>
        new(id, Role.Receiver, "8.1.3", mistake, () => ConfigurableLists.Receiver(lists));
}
