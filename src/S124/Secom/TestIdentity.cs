using System.Net;
using System.Net.Security;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using S124.Signatures;

namespace S124.Secom;

/// <summary>A ship or a service under a test authority. One key signs its messages and identifies it in TLS.</summary>
internal sealed class TestIdentity
{
    public const string ShipName = "urn:mrn:example:ship:s124conformance";

    private const string ServiceName = "urn:mrn:example:service:s124conformance";
    private const string UserId = "0.9.2342.19200300.100.1.1";
    private const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";
    private const string ClientAuthentication = "1.3.6.1.5.5.7.3.2";

    /// <summary>A name under .invalid never resolves (RFC 6761), so a peer that asks there reaches nobody.</summary>
    private const string NoResponder = "http://ocsp.invalid/";

    private static readonly ConditionalWeakTable<TestAuthority, TestIdentity> Ships = [];
    private static readonly ConditionalWeakTable<TestAuthority, TestIdentity> Services = [];

    private readonly ECDsa key = SchemeKey.Create();

    private TestIdentity(TestAuthority authority, string name, params X509Extension[] extensions)
    {
        // Peers in the Maritime Connectivity Platform read a party's MRN from the UID.
        var subject = new X500DistinguishedNameBuilder();
        subject.Add(UserId, name);
        subject.AddCommonName(name);
        subject.AddOrganizationName("S124Conformance TEST");
        var request = new CertificateRequest(subject.Build(), key, HashAlgorithmName.SHA384);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(false, false, 0, critical: true));
        request.CertificateExtensions.Add(new X509SubjectKeyIdentifierExtension(request.PublicKey, critical: false));
        foreach (var extension in extensions)
        {
            request.CertificateExtensions.Add(extension);
        }

        Certificate = authority.Issue(request);
        Signer = Signer.Of(key, new ListedCertificate(name, Issuer: TestAuthority.Id, Certificate));
    }

    public Certificate Certificate { get; }

    public Signer Signer { get; }

    /// <summary>The certificate and then its private key.</summary>
    public string Pem => $"{Certificate.Pem}{key.ExportPkcs8PrivateKeyPem()}\n";

    public SslStreamCertificateContext Tls => field ??= CreateTls();

    public static TestIdentity Ship(TestAuthority authority) =>
        Ships.GetValue(authority, _ => Party(authority, ShipName));

    public static TestIdentity Service(TestAuthority authority) =>
        Services.GetValue(authority, _ => Party(authority, ServiceName));

    /// <summary>For TLS alone: a server on loopback, and under these further names or IP addresses.</summary>
    public static TestIdentity Server(TestAuthority authority, params IEnumerable<string> hosts)
    {
        var names = new SubjectAlternativeNameBuilder();
        foreach (var host in hosts.Union(["localhost", "127.0.0.1", "::1"]))
        {
            if (IPAddress.TryParse(host, out var address))
            {
                names.AddIpAddress(address);
            }
            else
            {
                names.AddDnsName(host);
            }
        }

        var usage = new X509KeyUsageExtension(X509KeyUsageFlags.DigitalSignature, critical: true);
        return new TestIdentity(authority, ServiceName, usage, Purpose(ServerAuthentication), names.Build());
    }

    /// <summary>SECOMLib refuses a signer whose certificate lacks keyEncipherment, or an OCSP address.</summary>
    private static TestIdentity Party(TestAuthority authority, string name) =>
        new(
            authority,
            name,
            new X509KeyUsageExtension(
                X509KeyUsageFlags.DigitalSignature | X509KeyUsageFlags.KeyEncipherment,
                critical: true
            ),
            Purpose(ClientAuthentication),
            new X509AuthorityInformationAccessExtension([NoResponder], caIssuersUris: null)
        );

    private static X509EnhancedKeyUsageExtension Purpose(string oid) => new([new Oid(oid)], critical: false);

    /// <summary>Windows can use a key for TLS only if it was loaded from PKCS #12.</summary>
    private SslStreamCertificateContext CreateTls()
    {
        using var pair = Certificate.X509.CopyWithPrivateKey(key);
        var loaded = X509CertificateLoader.LoadPkcs12(pair.Export(X509ContentType.Pkcs12), password: null);
        return SslStreamCertificateContext.Create(loaded, additionalCertificates: null, offline: true);
    }
}
