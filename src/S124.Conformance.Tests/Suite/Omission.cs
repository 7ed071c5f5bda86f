using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using S124.Adapters;
using S124.Adapters.Clients;
using S124.Adapters.Protocol;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Conformance.Tests.Receivers;
using S124.Gml;
using S124.Results;

namespace S124.Conformance.Tests.Suite;

/// <summary>One thing that an implementation could say, and leaves out.</summary>
/// <param name="Change">Gives the reply without it.</param>
internal sealed record Omission(string Name, Func<object, object> Change)
{
    public static Omission Nothing { get; } = new("nothing", reply => reply);

    /// <summary>Each capability, edition and product of a <c>hello</c>.</summary>
    public static IEnumerable<Omission> OfDeclarations(HelloReply declared)
    {
        string[] names = [.. declared.Capabilities ?? [], .. declared.Editions ?? [], .. declared.Products ?? []];
        return names.Select(name => new Omission(name, reply =>
            reply is HelloReply hello ? Without(hello, name) : reply
        ));
    }

    /// <summary>Each optional field that has a value in these replies, at any depth.</summary>
    public static IEnumerable<Omission> OfFields(IEnumerable<object> replies) =>
        replies
            .SelectMany(OptionalFields)
            .Distinct()
            .Select(field => new Omission(NameOf(field), reply => Clear(reply, field)!));

    /// <summary>Runs a scenario in the edition that is left. Null if it does not apply there.</summary>
    /// <param name="replies">Collects the replies.</param>
    public ScenarioResult? Run(IImplementation implementation, Scenario scenario, List<object>? replies = null)
    {
        using var connection = new Connection(implementation, Change, replies);
        var hello = connection.Send(HelloOperation.Instance, new HelloRequest());
        var adapter = AdapterInfo.Of(hello);
        var runner = new ScenarioRunner(adapter, new RunSettings { Time = new SkippingTime() });
        var applying = EditionSuite.In(adapter.Edition, [scenario]);
        return applying.Count == 0 ? null : runner.Run(applying[0], connection).Result;
    }

    public override string ToString() => Name;

    private static HelloReply Without(HelloReply hello, string name)
    {
        // An adapter that names no edition is sent 2.0.0.
        var editions = hello.Editions?.Where(other => other != name).ToList();
        var hasSendable = editions?.Exists(edition => AdapterInfo.Sendable.Any(sendable => sendable.Name == edition));
        return hello with
        {
            Capabilities = hello.Capabilities?.Where(other => other != name).ToList(),
            Editions = hasSendable == true ? editions : null,
            Products = hello.Products?.Where(other => other != name).ToList(),
        };
    }

    /// <summary>A property's field is called <c>&lt;Name&gt;k__BackingField</c>.</summary>
    private static string NameOf(FieldInfo field) => $"{field.DeclaringType!.Name}.{field.Name.Split('<', '>')[1]}";

    private static FieldInfo[] FieldsOf(object? message) =>
        message?.GetType().Assembly == typeof(HelloReply).Assembly && message is not Enum
            ? message.GetType().GetFields(BindingFlags.Instance | BindingFlags.NonPublic)
            : [];

    private static IEnumerable<FieldInfo> OptionalFields(object? message)
    {
        if (message is IEnumerable<object> items)
        {
            return items.SelectMany(OptionalFields);
        }

        var given = FieldsOf(message).Where(field => field.GetValue(message) is not null).ToList();
        var nullability = new NullabilityInfoContext();
        return given
            .Where(field => nullability.Create(field).ReadState == NullabilityState.Nullable)
            .Concat(given.SelectMany(field => OptionalFields(field.GetValue(message))));
    }

    /// <summary>A copy of a message in which this field is null.</summary>
    private static object? Clear(object? message, FieldInfo cleared)
    {
        if (message is IEnumerable<object> items)
        {
            var listType = items.GetType().GetInterface(typeof(IEnumerable<>).Name)!;
            var list = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(listType.GenericTypeArguments))!;
            foreach (var item in items)
            {
                list.Add(Clear(item, cleared));
            }

            return list;
        }

        var fields = FieldsOf(message);
        var copy = fields.Length == 0 ? message : RuntimeHelpers.GetUninitializedObject(message!.GetType());
        foreach (var field in fields)
        {
            field.SetValue(copy, field == cleared ? null : Clear(field.GetValue(message), cleared));
        }

        return copy;
    }

    private sealed class Connection(IImplementation implementation, Func<object, object> change, List<object>? replies)
        : IAdapterConnection
    {
        private readonly InProcessConnection inner = new(implementation);

        public TReply Send<TRequest, TReply>(Operation<TRequest, TReply> operation, TRequest request)
        {
            object reply = inner.Send(operation, request)!;
            replies?.Add(reply);
            return (TReply)change(reply);
        }

        public string TakeLog() => "";

        public void Dispose() => inner.Dispose();
    }
}
