using System.Text;
using System.Text.Json.Nodes;
using S124.Reference.Receiving;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Reference.Serving.Secom;
using S124.Secom;
using S124.Signatures;

namespace S124.Reference.Faults.Services;

/// <summary>The faulty wrappers of SECOM. <see cref="ServiceFaults"/> says what each does wrong.</summary>
internal static class SecomWrappers
{
    private const string Subscription = "/secom/v2/subscription";
    private const string Acknowledgement = "/secom/v2/acknowledgement";

    private static SecomDialect Dialect => SecomVersion.Two.Dialects[0];

    private static bool IsPaged(WireRequest request) =>
        request.Path is "/secom/v2/object" or "/secom/v2/object/summary";

    public sealed class ChangesSignedData(ServiceSettings settings)
        : ReferenceService(
            settings,
            new OfferedDatasets(new WarningStore(), settings.Clock),
            new ChangedMessages(settings)
        );

    public sealed class PagesFromZero(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request)
        {
            if (!IsPaged(request))
            {
                return null;
            }

            var page = request.Parameters().Number("page", least: 0) ?? 0;
            return Forward(WithParameters(request, parameters => parameters["page"] = $"{page + 1}"));
        }
    }

    public sealed class IgnoresContainer(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request) =>
            IsPaged(request)
                ? Forward(WithParameters(request, parameters => parameters.Remove("containerType")))
                : null;
    }

    public sealed class SwapsPeriod(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request)
        {
            if (!IsPaged(request))
            {
                return null;
            }

            var given = request.Parameters();
            var swapped = WithParameters(request, parameters =>
            {
                parameters["validFrom"] = given["validTo"] ?? "";
                parameters["validTo"] = given["validFrom"] ?? "";
            });
            return Forward(swapped);
        }
    }

    public sealed class TrustsEnvelopes(ServiceSettings settings) : SigningWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request) =>
            (request.Method, request.Path) switch
            {
                ("POST", Subscription) => ForwardSigned(
                    request,
                    request.Json(),
                    Dialect.Subscription,
                    "envelopeSignature"
                ),
                ("POST", Acknowledgement) => ForwardSigned(
                    request,
                    request.Json(),
                    Dialect.Acknowledgement,
                    "digitalSignature"
                ),
                _ => null,
            };
    }

    public sealed class IgnoresPushAll(ServiceSettings settings) : SigningWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request)
        {
            if (request is not { Method: "POST", Path: Subscription })
            {
                return null;
            }

            var body = request.Json();
            if (body["envelope"] is not JsonObject envelope || !IsAuthentic(envelope, $"{body["envelopeSignature"]}"))
            {
                return null;
            }

            envelope["pushAll"] = false;
            return ForwardSigned(request, body, Dialect.Subscription, "envelopeSignature");
        }

        private bool IsAuthentic(JsonObject envelope, string signature)
        {
            var signed = Dialect.Subscription.SignedBytes(envelope);
            return Settings.Clients.Any(client => client.Verifies(signed, SecomEnvelope.FromHex(signature)));
        }
    }

    public sealed class DemandsAlgorithm(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request)
        {
            if (
                request is { Method: "POST", Path: Acknowledgement }
                && request.Json()["envelope"] is JsonObject envelope
            )
            {
                var given = Parameters.Of(envelope);
                _ = given["envelopeSignatureReference"] ?? given.Required("digitalSignatureReference");
            }

            return null;
        }
    }

    public sealed class KeepsPushing(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request) =>
            request is { Method: "DELETE", Path: Subscription }
                ? Task.FromResult(WireReply.Json(new JsonObject { ["message"] = "The subscription is removed." }))
                : null;
    }

    /// <summary>
    /// The reference verifies every envelope, so this wrapper is a client too, and signs what it passes on.
    /// </summary>
    public abstract class SigningWrapper(ServiceSettings settings)
        : ServiceWrapper(settings with { Clients = [.. settings.Clients, OwnCertificate(settings)] })
    {
        protected Task<WireReply> ForwardSigned(
            WireRequest request,
            JsonObject body,
            SecomEnvelope form,
            string signatureField
        )
        {
            if (body["envelope"] is JsonObject envelope && body.ContainsKey(signatureField))
            {
                body[signatureField] = form.Sign(envelope, Settings.Authority.DataServer);
            }

            return Forward(WithBody(request, body));
        }

        private static Certificate OwnCertificate(ServiceSettings settings) =>
            Certificate.Decode(Signature.FromBase64($"{SecomEnvelope.Chain(settings.Authority.DataServer)[0]}"))!;
    }

    private sealed class ChangedMessages(ServiceSettings settings) : SecomMessages(settings)
    {
        public override JsonObject Data(PublishedDataset published, SecomFormat format)
        {
            var message = base.Data(published, format);
            var text = Encoding.UTF8.GetString(published.File.Bytes).ReplaceLineEndings("\r\n") + "\r\n";
            message["data"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(text));
            return message;
        }
    }
}
