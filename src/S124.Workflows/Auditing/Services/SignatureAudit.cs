using S124.Conformance.Core;
using S124.Conformance.Roles.Services;
using S124.Signatures;
using S124.Workflows.Fetching;

namespace S124.Workflows.Auditing.Services;

/// <summary>The signatures that a service puts on its items. Those inside a set are judged with the set.</summary>
internal static class SignatureAudit
{
    public static void Examine(AuditEntry entry, List<OfferedItem> items, Rule signs, TrustStore? trust)
    {
        var faults = items.Select(item => FaultOf(item, signs, trust)).OfType<AuditFault>().ToList();
        faults.ForEach(entry.Break);
        if (items.Count > 0 && faults.TrueForAll(fault => fault.Rule != signs))
        {
            entry.Pass(signs, $"each of the {items.Count} items matches its signature");
        }

        if (items.Count > 0 && trust is null)
        {
            entry.Skip(AuditRules.Trusted, "the service's signer leads to a trusted root", AuditRules.NoTrust);
        }
    }

    private static AuditFault? FaultOf(OfferedItem item, Rule signs, TrustStore? trust)
    {
        var seal = item.Seal(trust: null);
        if (!seal.IsAuthentic)
        {
            return Refused(seal.Flaw!, "Sign each item over the very bytes that are sent.");
        }

        if (trust is not null && !item.Seal(trust).IsAuthentic)
        {
            return Refused(
                "its signer is not under a root of --trust",
                "Sign under a root that ships trust. If the service does, give that root with --trust too."
            );
        }

        return seal.IsOverDigest
            ? new AuditFault(ServiceRules.SignsData, $"{item.Name} is signed as it is", "its SHA-256 digest is signed")
            : null;

        AuditFault Refused(string why, string mend) =>
            new(signs, $"{item.Name} is authentic", why)
            {
                Effect = ShipEffect.Hides($"A ship that verifies signatures refuses {item.Name}: {why}.", mend),
            };
    }
}
