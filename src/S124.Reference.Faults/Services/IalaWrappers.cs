using System.Collections.Concurrent;
using System.Text;
using System.Text.Json.Nodes;
using S124.Reference.Serving;
using S124.Reference.Serving.Http;
using S124.Reference.Serving.Iala;

namespace S124.Reference.Faults.Services;

/// <summary>
/// The faulty wrappers of the IALA web service. <see cref="ServiceFaults"/> says what each does wrong.
/// </summary>
internal static class IalaWrappers
{
    private const string SessionId = "sessionID";

    private static string? SessionOf(WireRequest request, string operation) =>
        request.Path == $"/iala/{operation}" ? SessionOf(request) : null;

    private static string? SessionOf(WireRequest request) =>
        request.Path.StartsWith("/iala/", StringComparison.Ordinal)
            ? request.Parameters(withForm: true)[SessionId]
            : null;

    private static IalaSession? OpenSession(IalaSessions sessions, string id)
    {
        try
        {
            return sessions.Find(id);
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    public sealed class ResendsEverything(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request)
        {
            if (SessionOf(request, "Get_NW_Messages") is not { } id)
            {
                return null;
            }

            Iala.Sessions.Renew(id);
            return Forward(WithParameters(request, parameters => parameters.Remove(SessionId)));
        }
    }

    public sealed class RemembersByShip(ServiceSettings settings) : ServiceWrapper(settings)
    {
        private readonly ConcurrentDictionary<string, string> lastSessionByShip = new();

        protected override Task<WireReply>? Intercept(WireRequest request) =>
            request.Path == "/iala/StartSession" ? Start(request) : null;

        private async Task<WireReply> Start(WireRequest request)
        {
            var reply = await Forward(request);
            if (OpenSession(Iala.Sessions, Encoding.UTF8.GetString(reply.Body)) is not { } session)
            {
                return reply;
            }

            if (
                lastSessionByShip.TryGetValue(session.Identifier, out var id)
                && OpenSession(Iala.Sessions, id) is { } last
            )
            {
                CarryOver(last.Consumer, session.Consumer);
            }

            lastSessionByShip[session.Identifier] = session.Id;
            return reply;
        }

        private void CarryOver(Consumer last, Consumer next)
        {
            Datasets.Find(new ServiceQuery()).FindAll(last.Has).ForEach(next.Give);
            next.Query = last.Query;
            next.Published = last.Published;
        }
    }

    public sealed class QuietUnknownSession(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request)
        {
            if (SessionOf(request) is not { } id || OpenSession(Iala.Sessions, id) is not null)
            {
                return null;
            }

            if (request.Path == "/iala/KeepAlive")
            {
                return Task.FromResult(WireReply.Text(id));
            }

            // A session that seems to have been sent everything stands in for the unknown one.
            var standIn = Iala.Sessions.Start("");
            standIn.Consumer.Query = new ServiceQuery();
            standIn.Consumer.Published = int.MaxValue;
            return Forward(WithParameters(request, parameters => parameters[SessionId] = standIn.Id));
        }
    }

    public sealed class IdleKeepAlive(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request) =>
            SessionOf(request, "KeepAlive") is { } id
                ? Task.FromResult(WireReply.Text(Iala.Sessions.Find(id).Id))
                : null;
    }

    public sealed class NeverEndsSessions(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request)
        {
            if (SessionOf(request, "EndSession") is not { } id)
            {
                return null;
            }

            Iala.Sessions.Renew(id);
            return Task.FromResult(WireReply.Text(""));
        }
    }

    /// <summary>Has a long poll wait for a series that nobody publishes.</summary>
    public sealed class SleepingLongPoll(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request)
        {
            if (request.Path != "/iala/Subscribe_NW_Messages")
            {
                return null;
            }

            if (SessionOf(request) is { } id)
            {
                Iala.Sessions.Renew(id);
            }

            var sleeping = WithParameters(request, parameters =>
            {
                parameters.Remove(SessionId);
                parameters["series"] = "no such series";
            });
            return Forward(sleeping);
        }
    }

    public sealed class UnsignedTimestamp(ServiceSettings settings) : ServiceWrapper(settings)
    {
        protected override Task<WireReply>? Intercept(WireRequest request) =>
            request.Path is "/iala/Get_NW_Messages" or "/iala/Subscribe_NW_Messages" or "/iala/Get_NW_Bulletin"
                ? SignAgain(request)
                : null;

        private async Task<WireReply> SignAgain(WireRequest request)
        {
            var reply = await Forward(request);
            var body = JsonNode.Parse(reply.Body)!;
            foreach (var message in body["nw_nm_messages"]?.AsArray() ?? [])
            {
                var bytes = message!["gml"] is { } gml
                    ? Encoding.UTF8.GetBytes((string)gml!)
                    : Convert.FromBase64String((string)message["base64"]!);
                message["signature"] = Settings.Authority.DataServer.Sign(bytes).Value;
            }

            return WireReply.Json(body, reply.Remark, reply.Status);
        }
    }
}
