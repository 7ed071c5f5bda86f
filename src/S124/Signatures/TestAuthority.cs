using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace S124.Signatures;

/// <summary>
/// Stands in for the IHO as scheme administrator. Its keys are made on demand, and its name says that it is only for
/// tests.
/// </summary>
internal sealed class TestAuthority
{
    public const string Name = "S124Conformance TEST authority - NOT FOR NAVIGATION";

    /// <summary>The file, in a kept authority's folder, to install on equipment.</summary>
    public const string RootFile = "test-root.crt";

    public const string KeyFile = "test-root.key";

    /// <summary>Its <c>schemeAdministrator</c> id in a catalogue.</summary>
    public const string Id = "S124CONFORMANCE-TEST";

    /// <summary>The producer code of the test data.</summary>
    public const string Producer = "XX00";

    // Scenarios run at any simulated date. So these are the first and last dates of a certificate that is always valid.
    // A day's margin at each end keeps both dates representable in every time zone.
    public static readonly DateTimeOffset Dawn = new(1970, 1, 2, 0, 0, 0, TimeSpan.Zero);
    public static readonly DateTimeOffset Dusk = new(9999, 12, 30, 0, 0, 0, TimeSpan.Zero);

    private static readonly Lazy<TestAuthority> OfThisProcess = new(() => Generate());

    private readonly ECDsa key;
    private readonly ConcurrentDictionary<string, Lazy<Signer>> dataServers = new(StringComparer.Ordinal);
    private readonly Lock gate = new();

    private TestAuthority(ECDsa key, Certificate root)
    {
        this.key = key;
        Root = root;
    }

    /// <summary>The authority of a run that keeps none.</summary>
    public static TestAuthority Ephemeral => OfThisProcess.Value;

    public Certificate Root { get; }

    public TrustStore Trust => new([Root]);

    /// <summary>The signer of ordinary sets, valid at any date.</summary>
    public Signer DataServer => DataServerOf(Producer);

    public static TestAuthority Generate(DateTimeOffset? until = null)
    {
        var key = SchemeKey.Create();
        var request = Request(Name, "SCHEME_ADMINISTRATOR", new PublicKey(key), isAuthority: true);
        using var root = request.Create(
            request.SubjectName,
            X509SignatureGenerator.CreateForECDsa(key),
            Dawn,
            until ?? Dusk,
            SerialNumber()
        );
        return new TestAuthority(key, Certificate.Decode(root.RawData)!);
    }

    /// <summary>Loads the authority that is kept in a folder, making it first if there is none.</summary>
    /// <exception cref="InvalidDataException">
    /// The folder cannot be used, or holds a damaged authority, which is never overwritten.
    /// </exception>
    public static TestAuthority Keep(string folder)
    {
        var keyPath = Path.Combine(folder, KeyFile);
        var rootPath = Path.Combine(folder, RootFile);
        try
        {
            Directory.CreateDirectory(folder);
            if (File.Exists(rootPath) && !File.Exists(keyPath))
            {
                throw new InvalidDataException(
                    $"{keyPath} is missing, so nothing can be signed under {rootPath}. "
                        + "Restore it, or name an empty folder."
                );
            }

            if (!File.Exists(keyPath))
            {
                Generate().Save(keyPath);
            }

            var pem = File.ReadAllText(keyPath);
            using var pair = X509Certificate2.CreateFromPem(pem, pem);
            var kept = new TestAuthority(
                pair.GetECDsaPrivateKey() ?? throw new CryptographicException(),
                Certificate.Decode(pair.RawData)!
            );
            if (!File.Exists(rootPath))
            {
                WriteOnce(rootPath, kept.Root.Pem, secret: false);
            }

            return kept;
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException && File.Exists(keyPath))
        {
            throw new InvalidDataException(
                $"{keyPath} does not hold a certificate with its ECDSA key. Restore it, or name an empty folder.",
                error
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidDataException($"The test authority cannot be kept in '{folder}': {error.Message}", error);
        }
    }

    /// <summary>The signer of one producer's datasets, valid at any date. Null stands for XX00.</summary>
    public Signer DataServerOf(string? producer) =>
        dataServers.GetOrAdd(producer ?? Producer, code => new(() => Certify(MrnOf(code), Dawn, Dusk, code))).Value;

    /// <summary>Certifies a party that is no data server, for any date unless an end is given.</summary>
    public Certificate Issue(CertificateRequest request, DateTimeOffset? until = null)
    {
        lock (gate)
        {
            var issuer = X509AuthorityKeyIdentifierExtension.CreateFromCertificate(Root.X509, true, false);
            request.CertificateExtensions.Add(issuer);
            var generator = X509SignatureGenerator.CreateForECDsa(key);
            using var issued = request.Create(Root.X509.SubjectName, generator, Dawn, until ?? Dusk, SerialNumber());
            return Certificate.Decode(issued.RawData)!;
        }
    }

    /// <summary>Makes a data server with a new key.</summary>
    /// <param name="id">The id of its certificate in a catalogue.</param>
    public Signer Certify(string id, DateTimeOffset from, DateTimeOffset until, string producer = Producer)
    {
        var own = SchemeKey.Create();
        return Signer.Of(own, Certify(id, new PublicKey(own), from, until, producer));
    }

    public ListedCertificate Certify(
        string id,
        PublicKey subject,
        DateTimeOffset from,
        DateTimeOffset until,
        string producer = Producer
    )
    {
        lock (gate)
        {
            var request = Request(MrnOf(producer), Participant.ProducerRole, subject, isAuthority: false);
            var issuerKey = new X509SubjectKeyIdentifierExtension(new PublicKey(key), critical: false);
            request.CertificateExtensions.Add(
                X509AuthorityKeyIdentifierExtension.CreateFromSubjectKeyIdentifier(issuerKey)
            );
            using var issued = request.Create(
                Root.X509.SubjectName,
                X509SignatureGenerator.CreateForECDsa(key),
                from,
                until,
                SerialNumber()
            );
            return new ListedCertificate(id, Issuer: Id, Certificate.Decode(issued.RawData));
        }
    }

    /// <summary>
    /// Makes a data server whose certificate states no constraint or key usage, as the commands of S-100 15-8.5 leave it.
    /// </summary>
    public Signer CertifyWithoutUsage(string id)
    {
        var own = SchemeKey.Create();
        var usual = Request(MrnOf(Producer), Participant.ProducerRole, new PublicKey(own), isAuthority: false);
        var request = new CertificateRequest(usual.SubjectName, usual.PublicKey, usual.HashAlgorithm);
        return Signer.Of(own, new ListedCertificate(id, Issuer: Id, Issue(request)));
    }

    /// <summary>Makes a data server that lists this authority's root after its own certificate.</summary>
    public Signer CertifyWithRootListed(string id)
    {
        var own = SchemeKey.Create();
        return Signer.Of(own, Certify(id, new PublicKey(own), Dawn, Dusk), new ListedCertificate(Id, Issuer: Id, Root));
    }

    /// <summary>
    /// Makes a data server whose certificate comes from a new domain coordinator of this authority (S-100 15-4.5).
    /// </summary>
    /// <param name="id">The id of the coordinator's certificate in a catalogue.</param>
    /// <param name="until">When the coordinator's certificate expires. The data server's never does.</param>
    public Signer CertifyThroughCoordinator(string id, DateTimeOffset until)
    {
        var coordinatorKey = SchemeKey.Create();
        var request = Request(id, "DOMAIN_COORDINATOR", new PublicKey(coordinatorKey), isAuthority: true);
        var certificate = Issue(request, until);
        var own = SchemeKey.Create();
        var coordinator = new TestAuthority(coordinatorKey, certificate);
        var server = coordinator.Certify($"{id}:server", new PublicKey(own), Dawn, Dusk) with { Issuer = id };
        return Signer.Of(own, server, new ListedCertificate(id, Issuer: Id, certificate));
    }

    /// <summary>A producer's common name has its code in letters and as a number (S-98 3.0.0, 8.1.1).</summary>
    private static string MrnOf(string producer) => $"urn:mrn:iho:{producer}:99999";

    /// <summary>
    /// S-98 8.1.1 asks for these four fields, with the role as the "state or province". ISO 3166 gives the code XX to
    /// no country.
    /// </summary>
    private static CertificateRequest Request(string name, string role, PublicKey subject, bool isAuthority)
    {
        var builder = new X500DistinguishedNameBuilder();
        builder.AddCommonName(name);
        builder.AddOrganizationName("S124Conformance TEST");
        builder.AddStateOrProvinceName(role);
        builder.AddCountryOrRegion("XX");
        var request = new CertificateRequest(builder.Build(), subject, HashAlgorithmName.SHA384);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(isAuthority, false, 0, critical: true));
        var usage = isAuthority ? X509KeyUsageFlags.KeyCertSign : X509KeyUsageFlags.DigitalSignature;
        request.CertificateExtensions.Add(new X509KeyUsageExtension(usage, critical: true));
        request.CertificateExtensions.Add(new X509SubjectKeyIdentifierExtension(subject, critical: false));
        return request;
    }

    private static byte[] SerialNumber() => [1, .. RandomNumberGenerator.GetBytes(15)];

    /// <summary>The file appears whole or not at all, and the first of several runs that start together wins.</summary>
    public static void WriteOnce(string path, string text, bool secret)
    {
        var temporaryPath = $"{path}.{Guid.NewGuid():N}";
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (secret && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            using (var writer = new StreamWriter(temporaryPath, options))
            {
                writer.Write(text);
            }

            File.Move(temporaryPath, path, overwrite: false);
        }
        catch (IOException) when (File.Exists(path))
        {
            File.Delete(temporaryPath);
        }
    }

    private void Save(string path) => WriteOnce(path, $"{Root.Pem}{key.ExportPkcs8PrivateKeyPem()}\n", secret: true);
}
