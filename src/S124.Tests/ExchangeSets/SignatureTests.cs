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
    public void Every_signature_of_the_IHO_sets_matches_its_bytes()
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

    [TestCase("ShortR", 0)]
    [TestCase("ShortS", 1)]
    public void A_signature_with_a_short_number_is_made_on_demand_and_verifies(string shape, int place)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP384);
        byte[] data = [1, 2, 3];

        var der = Signer.Of(key, Server.Chain).Sign(data, Enum.Parse<SignatureShape>(shape)).Bytes;

        // The sequence and each of its integers start with a tag and a length.
        int[] lengths = [der[3], der[5 + der[3]]];
        Assert.That(lengths[place], Is.LessThan(48));
        Assert.That(key.VerifyData(data, der, HashAlgorithmName.SHA384, DSASignatureFormat.Rfc3279DerSequence));
    }

    [Test]
    public void The_IHO_cancellation_is_signed_with_an_expired_certificate() =>
        Assert.That(
            ExchangeSetFiles
                .Read(Repository.Shared("iho/exchange-sets/S124MsgMGMT"))
                .Sets.Single()
                .AuthenticateCatalogue(null)
                .Explanation,
            Does.StartWith("expired").And.Contain("2025-01-25")
        );

    [Test]
    public void A_signers_own_certificate_can_be_trusted_where_its_root_is_not_at_hand()
    {
        var set = ExchangeSetFiles.Read(Repository.Shared("iho/exchange-sets/S124NewNAVWARN")).Sets.Single();

        Assert.That(
            set.AuthenticateCatalogue(TrustStore.FromPem(set.Catalogue!.Certificates[0].Certificate!.Pem)).Status,
            Is.EqualTo(Authenticity.Trusted)
        );
        Assert.That(set.AuthenticateCatalogue(Authority.Trust).Status, Is.EqualTo(Authenticity.UnknownSigner));
    }

    [Test]
    public void Openssl_verifies_each_kind_of_signature_that_we_make()
    {
        var openssl = Prerequisite.Program("openssl");
        using var scratch = new ScratchFolder();
        var files = Set(Warning(42), Warning().Withdrawn(Noon), LanguagePack());
        var catalogue = XElement.Load(new MemoryStream(files[0].Bytes));
        var standalone = XElement.Load(new MemoryStream(files[1].Bytes));
        var countersignature = catalogue.The("S100_SE_SignatureOnSignature");
        var original = catalogue.Descendants().Single(each => Refers(countersignature, "signatureRef", each));
        var root = scratch.Write("root.pem", Authority.Root.Pem);
        (XElement Signature, byte[] Signed)[] signatures =
        [
            (standalone.The("digitalSignature"), files[0].Bytes),
            (catalogue.The("S100_SE_DigitalSignature"), Warning(42).Bytes!),
            (catalogue.The("supportFileDiscoveryMetadata").The("S100_SE_DigitalSignature"), LanguagePack().Bytes!),
            (original, Warning().Bytes!),
            (countersignature, Convert.FromBase64String(original.Value)),
        ];
        foreach (var (signature, signed) in signatures)
        {
            var listed = signature
                .Ancestors()
                .Last()
                .Descendants()
                .Single(each => Refers(signature, "certificateRef", each));
            var pem = PemEncoding.WriteString("CERTIFICATE", Convert.FromBase64String(listed.Value));
            var certificate = scratch.Write("server.pem", pem);
            var key = scratch.Write("key.pem", Ran.Of(openssl, "x509", "-in", certificate, "-pubkey", "-noout").Output);
            var der = scratch.Write("signature.der", Convert.FromBase64String(signature.Value));
            string[] verify = ["dgst", "-sha384", "-verify", key, "-signature", der];

            Assert.That(Ran.Of(openssl, "verify", "-x509_strict", "-CAfile", root, certificate).ExitCode, Is.Zero);
            Assert.That(
                Ran.Of(openssl, [.. verify, scratch.Write("signed", signed)]).Output,
                Does.StartWith("Verified OK")
            );
            Assert.That(Ran.Of(openssl, [.. verify, root]).ExitCode, Is.Not.Zero);
        }

        static bool Refers(XElement from, string attribute, XElement to) =>
            from.Attribute(attribute)!.Value == to.Attribute("id")?.Value;
    }

    [Test]
    public void Openssl_reads_our_signer_as_an_official_producer_of_S98()
    {
        using var scratch = new ScratchFolder();
        var path = scratch.Write("server.pem", Server.Chain[0].Certificate!.Pem);

        var ran = Ran.Of(
            Prerequisite.Program("openssl"),
            "x509",
            "-in",
            path,
            "-noout",
            "-subject",
            "-nameopt",
            "RFC2253"
        );

        Assert.That(
            ran.Output.Trim(),
            Is.EqualTo("subject=CN=urn:mrn:iho:XX00:99999,O=S124Conformance TEST,ST=DATA_PRODUCER,C=XX")
        );
    }

    [TestCase(false, Authenticity.Altered)]
    [TestCase(true, Authenticity.Trusted)]
    public void A_signature_spans_the_ZIP_file_only_if_its_dataStatus_says_so(bool saysSo, Authenticity expected)
    {
        var compressed = Compressed();
        var signature = Server.Sign(compressed.Bytes!) with { IsOverPackedFile = saysSo };

        Assert.That(
            StatusOf(Set(compressed.With(entry => entry with { Signatures = [signature] }))),
            Is.EqualTo(expected)
        );
    }

    [Test]
    public void A_good_signature_does_not_make_up_for_one_that_does_not_match() =>
        Assert.That(
            StatusOf(Set(Warning().With(entry => entry with { Signatures = [.. entry.Signatures, Server.Sign([0])] }))),
            Is.EqualTo(Authenticity.Altered)
        );

    [Test]
    public void Each_way_to_fail_is_told_apart()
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
    public void A_correct_DSA_signature_is_of_the_wrong_algorithm_and_not_altered() =>
        Assert.That(StatusOf(Set(Warning(signer: DsaServer()))), Is.EqualTo(Authenticity.WrongAlgorithm));

    [Test]
    public void A_certificate_is_judged_at_the_time_of_issue_and_not_today() =>
        Assert.That(
            StatusOf(Set(Warning(signer: Authority.Certify("brief", Noon.AddHours(-3), Noon.AddHours(-1))))),
            Is.EqualTo(Authenticity.Trusted)
        );

    [TestCase(1971)]
    [TestCase(2999)]
    public void The_test_authority_is_valid_at_any_simulated_date(int year) =>
        Assert.That(
            StatusOf(Set(Warning().With(entry => entry with { Issued = Noon.AddYears(year - 2026) }))),
            Is.EqualTo(Authenticity.Trusted)
        );

    [TestCase(true, Authenticity.Trusted)]
    [TestCase(false, Authenticity.UnknownSigner)]
    public void A_chain_may_pass_through_an_authority_and_not_through_a_data_server(
        bool middleIsAuthority,
        Authenticity expected
    )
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
    public void A_trusted_authority_below_the_root_vouches_only_for_what_it_signed(bool signed, Authenticity expected)
    {
        var root = NewKey();
        var middle = NewKey();
        var server = NewKey();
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
    public void An_archive_stays_trusted_when_a_renewed_root_is_installed_beside_the_old()
    {
        var root = NewKey();
        var server = NewKey();
        var old = Issue("root", root, "root", root, Noon.AddYears(-1));
        var renewed = Issue("root", root, "root", root, Noon.AddYears(1));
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
    public void A_root_that_travels_with_the_set_is_not_trusted_for_that()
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
    public void A_countersignature_is_checked_against_the_signature_that_it_signs_and_vouches_for_no_data()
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
    public void A_kept_authority_signs_under_the_same_root_next_time()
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
    public void A_damaged_authority_is_named_and_not_replaced(string only)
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
    public void Roots_are_read_in_DER_form_and_as_Windows_saves_PEM()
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
