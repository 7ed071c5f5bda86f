using S124.Adapters;
using S124.ExchangeSets;
using S124.Reference.ExchangeSets;
using S124.Signatures;

namespace S124.Reference.Faults.Receivers;

/// <summary>Mistakes in taking exchange sets.</summary>
internal sealed class ExchangeSetFaults : IFaultSource
{
    private static readonly IntakeRules Standard = IntakeRules.Standard;

    public IEnumerable<SeededFault> Faults =>
        [
            Fails(
                "set-first-entry-only",
                "9.2.1",
                "Loads only the first dataset of a set.",
                Standard with
                {
                    Entries = set => set.Entries.Take(1),
                }
            ),
            Fails(
                "set-spoilt-by-one-file",
                "9.2.1",
                "Refuses a whole set when one of its datasets is altered.",
                Refusing((set, entry) => set.Authenticate(entry, null).Status == Authenticity.Altered)
            ),
            Fails(
                "fileless-taken-for-missing-file",
                "9.3",
                "Refuses a set whose fileless cancellation has no file.",
                Refusing((set, entry) => entry.Withdraws && set.FileOf(entry) is null)
            ),
            Fails(
                "fileless-cancels-whole-producer",
                "8.1.3",
                "Matches a fileless cancellation by the producer's part of the name.",
                Standard with
                {
                    Filing = name => name[..Math.Min(7, name.Length)],
                    Identifies = (_, _, _) => true,
                }
            ),
            Warned(
                "set-needs-version-2",
                "12.2.2.4",
                "Refuses the product version that PS 12.2.2.4 prescribes.",
                Refusing((_, entry) => entry.ProductVersion == "1.0.0")
            ),
            Fails(
                "set-of-one-edition",
                "10.5",
                "Drops the datasets of an earlier edition that it declares.",
                Standard with
                {
                    Entries = set =>
                        set.Entries.Where(entry =>
                            set.FileOf(entry)?.Bytes.AsSpan().IndexOf("S124/1.0"u8) is null or < 0
                        ),
                }
            ),
            Fails(
                "support-file-never-deleted",
                "10.4",
                "Keeps a support file that is marked for deletion.",
                Skipping(EntryKind.SupportFile, Purposes.Deletion)
            ),
            Fails(
                "support-file-never-replaced",
                "10.4",
                "Keeps the first edition of a support file.",
                Skipping(EntryKind.SupportFile, Purposes.Replacement)
            ),
            Warned(
                "fileless-ignored",
                "9.3",
                "Acts on no fileless cancellation.",
                Skipping(EntryKind.Dataset, Purposes.Cancellation)
            ),
            Warned(
                "fileless-by-name-alone",
                "9.3",
                "Obeys a fileless cancellation whatever its signature.",
                Standard with
                {
                    Identifies = (_, _, _) => true,
                }
            ),
            Warned(
                "catalogue-not-verified",
                "9.5",
                "Obeys a fileless cancellation in a catalogue that is not authentic.",
                Standard with
                {
                    ObeysCatalogue = _ => true,
                }
            ),
            Warned("signature-not-verified", "9.5", "Loads an altered dataset.", Accepting(Authenticity.Altered)),
            Warned("signature-optional", "9.5", "Loads an unsigned dataset.", Accepting(Authenticity.Unsigned)),
            Warned(
                "chain-not-verified",
                "9.5",
                "Trusts any certificate that comes with a set.",
                Accepting(Authenticity.UnknownSigner)
            ),
            Warned(
                "certificate-dates-ignored",
                "9.5",
                "Trusts an expired certificate.",
                Accepting(Authenticity.Expired)
            ),
            Warned(
                "unlisted-file-loaded",
                "9.5",
                "Loads every dataset in the folder, listed or not.",
                Standard with
                {
                    LoadsUnlisted = true,
                }
            ),
            Warned(
                "set-paths-match-case",
                "9.2.1",
                "Refuses a set whose medium changed the letter case of its names.",
                Refusing((set, entry) => set.FileOf(entry) is { } file && set.PathOf(file) != entry.Path)
            ),
        ];

    private static IntakeRules Refusing(Func<ExchangeSet, CatalogueEntry, bool> isBad) =>
        Standard with
        {
            Refusal = set => set.Entries.Any(entry => isBad(set, entry)) ? "The set is invalid." : null,
        };

    private static IntakeRules Skipping(EntryKind kind, string purpose) =>
        Standard with
        {
            Entries = set => set.Entries.Where(entry => (entry.Kind, entry.Purpose) != (kind, purpose)),
        };

    private static IntakeRules Accepting(Authenticity also) =>
        Standard with
        {
            Accepts = (status, hasRoots) => status == also || Standard.Accepts(status, hasRoots),
        };

    private static SeededFault Fails(string id, string clause, string mistake, IntakeRules rules) =>
        new(id, Role.Receiver, clause, mistake, IImplementation () =>
            new ReferenceImplementation { IntakeRules = rules }
        );

    private static SeededFault Warned(string id, string clause, string mistake, IntakeRules rules) =>
        Fails(id, clause, mistake, rules) with
        {
            OnlyWarned = true,
        };
}
