using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using System.Xml.Linq;
using S124.ExchangeSets;
using S124.Signatures;
using static S124.Tests.ExchangeSets.TestProducer;

namespace S124.Tests.ExchangeSets;

internal sealed class SignatureTests
{
    [Test]
    public void EverySignatureOfTheIhoSetsMatchesItsBytes()
    {
        var sets = ExchangeSetFiles.Read(Repository.Shared("iho/exchange-sets")).Sets;
        var files = sets.SelectMany(set => set.Files).ToLookup(file => file.Name);
        var checks = sets.SelectMany(set =>
            set.Entries.SelectMany(entry =>
                    Authentication
                        .Of(files[entry.Name].Single().Bytes, entry.Signatures, set.Catalogue!.Certificates, null, null)
                        .Checks
                )
                .Concat(set.AuthenticateCatalogue(null).Checks)
        );

        // Three catalogues, seven datasets, and two on the cancellation.
        Assert.That(checks.Select(check => check.Matches), Is.EqualTo(Enumerable.Repeat(true, 12)));
    }

    [Test]
    public void TheIhoCancellationIsSignedWithAnExpiredCertificate() =>
        Assert.That(
            ExchangeSetFiles
                .Read(Repository.Shared("iho/exchange-sets/S124MsgMGMT"))
                .Sets.Single()
                .AuthenticateCatalogue(null)
                .Explanation,
            Does.StartWith("expired").And.Contain("2025-01-25")
        );

    [Test]
    public void ASignersOwnCertificateCanBeTrustedWhereItsRootIsNotAtHand()
    {
        var set = ExchangeSetFiles.Read(Repository.Shared("iho/exchange-sets/S124NewNAVWARN")).Sets.Single();

        Assert.That(
            set.AuthenticateCatalogue(TrustStore.FromPem(set.Catalogue!.Certificates[0].Certificate!.Pem)).Status,
            Is.EqualTo(Authenticity.Trusted)
        );
        Assert.That(set.AuthenticateCatalogue(Authority.Trust).Status, Is.EqualTo(Authenticity.UnknownSigner));
    }

    [Test]
    public void OpensslVerifiesASetThatWeSigned()
    {
        var openssl = Prerequisite.Program("openssl");
        using var scratch = new ScratchFolder();
        ExchangeSetFiles.Write(scratch.Path, Set(Warning()));
        var root = scratch.Write("root.pem", Authority.Root.Pem);
        (string Holder, string Element, string Signed)[] signatures =
        [
            ("CATALOG.SIGN", "digitalSignature", "S100_ROOT/CATALOG.XML"),
            ("CATALOG.XML", "S100_SE_DigitalSignature", First),
        ];
        foreach (var (holder, element, signed) in signatures)
        {
            var xml = XElement.Load(scratch[$"S100_ROOT/{holder}"]);
            var certificate = scratch.Write(
                "server.pem",
                PemEncoding.WriteString("CERTIFICATE", Convert.FromBase64String(xml.The("certificate").Value))
            );
            var key = scratch.Write("key.pem", Ran.Of(openssl, "x509", "-in", certificate, "-pubkey", "-noout").Output);
            string[] verify =
            [
                "dgst",
                "-sha384",
                "-verify",
                key,
                "-signature",
                scratch.Write("signature.der", Convert.FromBase64String(xml.The(element).Value)),
            ];

            Assert.That(
                Ran.Of(openssl, "verify", "-x509_strict", "-CAfile", root, certificate),
                Has.Property("ExitCode").Zero
            );
            Assert.That(Ran.Of(openssl, [.. verify, scratch[signed]]).Output, Does.StartWith("Verified OK"));
            Assert.That(Ran.Of(openssl, [.. verify, root]), Has.Property("ExitCode").Not.Zero);
        }
    }

    [Test]
    public void EachWayToFailIsToldApart()
    {
        var lapsed = Authority.Certify("lapsed", Noon.AddYears(-1), Noon.AddDays(-1));

        Assert.That(StatusOf(Set(Warning())), Is.EqualTo(Authenticity.Trusted));
        Assert.That(
            StatusOf(Set(Warning()).Edited("124XX00A41.GML", "BUOY", "BUOI")),
            Is.EqualTo(Authenticity.Altered)
        );
        Assert.That(
            StatusOf(Set(Warning().With(entry => entry with { Signatures = [] }))),
            Is.EqualTo(Authenticity.Unsigned)
        );
        Assert.That(
            StatusOf(Set(Warning(signer: TestAuthority.Generate().DataServer))),
            Is.EqualTo(Authenticity.UnknownSigner)
        );
        Assert.That(
            StatusOf(Set(Warning(signer: lapsed) with { Certificates = [] })),
            Is.EqualTo(Authenticity.UnknownSigner)
        );
        Assert.That(StatusOf(Set(Warning(signer: lapsed))), Is.EqualTo(Authenticity.Expired));
        Assert.That(
            StatusOf(Set(Warning(signer: Authority.Certify("early", Noon.AddDays(1), Noon.AddYears(1))))),
            Is.EqualTo(Authenticity.Expired)
        );
        Assert.That(StatusOf(Set(Warning(signer: lapsed).SignedBy(Server))), Is.EqualTo(Authenticity.Trusted));
    }

    [Test]
    public void ACorrectDsaSignatureIsOfTheWrongAlgorithmAndNotAltered() =>
        Assert.That(StatusOf(Set(Warning(signer: DsaServer()))), Is.EqualTo(Authenticity.WrongAlgorithm));

    [Test]
    public void ACertificateIsJudgedAtTheTimeOfIssueAndNotToday() =>
        Assert.That(
            StatusOf(Set(Warning(signer: Authority.Certify("brief", Noon.AddHours(-3), Noon.AddHours(-1))))),
            Is.EqualTo(Authenticity.Trusted)
        );

    [TestCase(1971)]
    [TestCase(2999)]
    public void TheTestAuthorityIsValidAtAnySimulatedDate(int year) =>
        Assert.That(
            StatusOf(Set(Warning().With(entry => entry with { Issued = Noon.AddYears(year - 2026) }))),
            Is.EqualTo(Authenticity.Trusted)
        );

    [TestCase(true, Authenticity.Trusted)]
    [TestCase(false, Authenticity.UnknownSigner)]
    public void AChainMayPassThroughAnAuthorityAndNotThroughADataServer(bool middleIsAuthority, Authenticity expected)
    {
        var keys = Enumerable.Range(0, 3).Select(_ => NewKey()).ToList();
        var chain = keys.Select(
                (key, depth) =>
                {
                    var request = new CertificateRequest($"CN=link {depth}", key, HashAlgorithmName.SHA384);
                    request.CertificateExtensions.Add(
                        new X509BasicConstraintsExtension(
                            depth == 0 || (depth == 1 && middleIsAuthority),
                            false,
                            0,
                            true
                        )
                    );
                    var above = Math.Max(0, depth - 1);
                    var issued = request.Create(
                        new($"CN=link {above}"),
                        X509SignatureGenerator.CreateForECDsa(keys[above]),
                        Noon.AddYears(-1),
                        Noon.AddDays(1),
                        [(byte)(depth + 1)]
                    );
                    return new ListedCertificate($"link {depth}", $"link {above}", Certificate.Decode(issued.RawData));
                }
            )
            .ToList();

        Assert.That(
            StatusOf(
                Set(Warning(signer: Signer.Of(keys[2], chain[2], chain[1]))),
                new TrustStore([chain[0].Certificate!])
            ),
            Is.EqualTo(expected)
        );
    }

    [TestCase(true, Authenticity.Trusted)]
    [TestCase(false, Authenticity.UnknownSigner)]
    public void ATrustedAuthorityBelowTheRootVouchesOnlyForWhatItSigned(bool signed, Authenticity expected)
    {
        var (root, middle, server) = (NewKey(), NewKey(), NewKey());
        var trusted = Issue("middle", middle, "root", root, Noon.AddYears(-1));
        var listed = new ListedCertificate(
            "server",
            "middle",
            Issue("server", server, "middle", signed ? middle : NewKey(), Noon.AddYears(-1))
        );

        Assert.That(
            StatusOf(Set(Warning(signer: Signer.Of(server, listed))), new TrustStore([trusted])),
            Is.EqualTo(expected)
        );
    }

    [Test]
    public void AnArchiveStaysTrustedWhenARenewedRootIsInstalledBesideTheOld()
    {
        var (root, server) = (NewKey(), NewKey());
        var (old, renewed) = (
            Issue("root", root, "root", root, Noon.AddYears(-1)),
            Issue("root", root, "root", root, Noon.AddYears(1))
        );
        var files = Set(
            Warning(
                signer: Signer.Of(
                    server,
                    new ListedCertificate("server", "root", Issue("server", server, "root", root, Noon.AddYears(-1)))
                )
            )
        );

        Assert.That(StatusOf(files, new TrustStore([old, renewed])), Is.EqualTo(Authenticity.Trusted));
        Assert.That(StatusOf(files, new TrustStore([renewed])), Is.EqualTo(Authenticity.Expired));
    }

    [Test]
    public void ARootThatTravelsWithTheSetIsNotTrustedForThat()
    {
        var stranger = TestAuthority.Generate();
        var warning = Warning(signer: stranger.DataServer);

        Assert.That(
            StatusOf(
                Set(warning with { Certificates = [.. warning.Certificates, new("root", "root", stranger.Root)] })
            ),
            Is.EqualTo(Authenticity.UnknownSigner)
        );
    }

    [Test]
    public void ACountersignatureIsCheckedAgainstTheSignatureThatItSignsAndVouchesForNoData()
    {
        var first = Server.Sign([1]) with { Id = "first" };
        Signature[] both = [first, Server.Sign(first.Bytes) with { Id = "second", Over = "first" }];

        Assert.That(
            Authentication.Of([1], both, Server.Chain, Authority.Trust, Noon).Checks.Select(check => check.Matches),
            Is.All.True
        );
        Assert.That(
            Authentication.Of([2], both, Server.Chain, Authority.Trust, Noon).Status,
            Is.EqualTo(Authenticity.Altered)
        );
    }

    [Test]
    public void AKeptAuthoritySignsUnderTheSameRootNextTime()
    {
        using var scratch = new ScratchFolder();
        TestAuthority.Keep(scratch["authority"]);
        var installed = TrustStore.Load(scratch[$"authority/{TestAuthority.RootFile}"]);

        Assert.That(
            StatusOf(Set(Warning(signer: TestAuthority.Keep(scratch["authority"]).DataServer)), installed),
            Is.EqualTo(Authenticity.Trusted)
        );
        Assert.That(File.ReadAllText(scratch[$"authority/{TestAuthority.RootFile}"]), Does.Not.Contain("PRIVATE"));
        if (!OperatingSystem.IsWindows())
        {
            Assert.That(
                File.GetUnixFileMode(scratch[$"authority/{TestAuthority.KeyFile}"]),
                Is.EqualTo(UnixFileMode.UserRead | UnixFileMode.UserWrite)
            );
        }
    }

    [TestCase(TestAuthority.KeyFile)]
    [TestCase(TestAuthority.RootFile)]
    public void ADamagedAuthorityIsNamedAndNotReplaced(string only)
    {
        using var scratch = new ScratchFolder();
        var path = scratch.Write(only, "damaged");

        Assert.That(
            () => TestAuthority.Keep(scratch.Path),
            Throws.TypeOf<InvalidDataException>().With.Message.Contain(TestAuthority.KeyFile)
        );
        Assert.That(Directory.GetFiles(scratch.Path).Select(File.ReadAllText), Is.EqualTo(new[] { "damaged" }), path);
    }

    [Test]
    public void RootsAreReadInDerFormAndAsWindowsSavesPem()
    {
        using var scratch = new ScratchFolder();
        var der = scratch.Write("root.cer", Authority.Root.X509.RawData);
        var pem = scratch.Write(
            "root.pem",
            [
                .. Encoding.Unicode.Preamble,
                .. Encoding.Unicode.GetBytes($"subject=test\n{Authority.Root.Pem}".Swap("\n", "\r\n")),
            ]
        );

        Assert.That(new[] { der, pem }.Select(path => TrustStore.Load(path).Pem), Is.All.EqualTo(Authority.Root.Pem));
        Assert.That(
            () => TrustStore.Load(scratch.Write("notes.txt", "none")),
            Throws.TypeOf<InvalidDataException>().With.Message.Contain("notes.txt")
        );
    }

    private static ECDsa NewKey() => ECDsa.Create(ECCurve.NamedCurves.nistP384);

    /// <summary>A certificate that is valid for ten years, and may certify others.</summary>
    private static Certificate Issue(string name, ECDsa key, string issuer, ECDsa issuerKey, DateTimeOffset from)
    {
        var request = new CertificateRequest($"CN={name}", key, HashAlgorithmName.SHA384);
        request.CertificateExtensions.Add(new X509BasicConstraintsExtension(true, false, 0, true));
        using var issued = request.Create(
            new($"CN={issuer}"),
            X509SignatureGenerator.CreateForECDsa(issuerKey),
            from,
            from.AddYears(10),
            [1, (byte)from.Year]
        );
        return Certificate.Decode(issued.RawData)!;
    }

    private static Authenticity StatusOf(IEnumerable<SetFile> files, TrustStore? trust = null)
    {
        var set = InputSets.Of(files).Sets.Single();
        return set.Authenticate(set.Entries.Single(), trust ?? Authority.Trust).Status;
    }
}
