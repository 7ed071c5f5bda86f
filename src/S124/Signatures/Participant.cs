using System.Text.RegularExpressions;

namespace S124.Signatures;

/// <summary>What the subject of a certificate says about a party to the scheme (S-98 3.0.0, 8.1.1).</summary>
/// <param name="ProducerCode">Such as <c>GB00</c>; null where the common name is not a producer's MRN.</param>
/// <param name="IsOfficial">Whether an ECDIS takes the datasets that the party signs as official.</param>
internal sealed partial record Participant(string Subject, string? ProducerCode, bool IsOfficial)
{
    public const string ProducerRole = "DATA_PRODUCER";

    private const string Country = "2.5.4.6";
    private const string StateOrProvince = "2.5.4.8";
    private const string Organisation = "2.5.4.10";

    public static Participant Of(Certificate certificate)
    {
        var fields = certificate
            .X509.SubjectName.EnumerateRelativeDistinguishedNames()
            .Where(field => !field.HasMultipleElements)
            .ToLookup(field => field.GetSingleElementType().Value, field => field.GetSingleElementValue());
        var mrn = ProducerMrn().Match(certificate.Name);
        var hasRole = fields[StateOrProvince].Any(role => role is ProducerRole or "DATA_AGGREGATOR");
        var isOfficial = mrn.Success && hasRole && fields.Contains(Country) && fields.Contains(Organisation);
        return new Participant(certificate.X509.Subject, mrn.Success ? mrn.Groups[1].Value : null, isOfficial);
    }

    [GeneratedRegex(@"^urn:mrn:iho:([A-Za-z0-9]{4}):[0-9]+\z")]
    private static partial Regex ProducerMrn();
}
