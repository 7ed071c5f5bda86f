using System.Reflection;
using System.Reflection.Emit;
using S124.Conformance;

namespace S124.Cli.Tests;

/// <summary>Holds the namespaces of S124.Conformance to their layers, by what the compiled types refer to.</summary>
public sealed class LayerTests
{
    private const string Root = "S124.Conformance";
    private const string Roles = "Roles";
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;

    /// <summary>Each may use only those before it. The last is the root namespace, which composes them.</summary>
    private static readonly List<string> Layers =
    [
        "Core",
        "Gherkin",
        "Judging",
        "Running",
        "Voyages",
        "ValidSamples",
        Roles,
        "Account",
        "Packs",
        "",
    ];

    private static readonly Dictionary<short, OpCode> OpCodesByValue = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(code => code.Value);

    private static readonly List<(Type From, Type To)> Uses =
    [
        .. from type in typeof(BuiltInSuite).Assembly.GetTypes().Where(IsOurs)
        from used in UsedBy(type).SelectMany(Parts).Where(IsOurs).Distinct()
        select (type, used),
    ];

    [Test]
    public void Each_layer_uses_only_the_earlier_and_no_role_uses_another() => Assert.That(Breaches(Layers), Is.Empty);

    [Test]
    public void A_use_within_a_method_body_is_found_when_the_layers_are_turned_round() =>
        Assert.That(Breaches([.. Enumerable.Reverse(Layers)]), Does.Contain("BuiltInSuite uses UserFeatures"));

    [TestCase("Roles.Producers", "Roles.Validators", false)]
    [TestCase("Roles.Receivers.Weather", "Roles.Receivers.Lists", true)]
    [TestCase("Running", "", false)]
    [TestCase("Voyages.Channels", "Voyages", true)]
    [TestCase("NewFolder", "Core", false)]
    public void A_use_is_judged_by_its_two_folders(string from, string to, bool isAllowed) =>
        Assert.That(MayUse(Layers, from.Split('.'), to.Split('.')), Is.EqualTo(isAllowed));

    private static List<string> Breaches(List<string> layers) =>
        [
            .. Uses.Where(use => !MayUse(layers, Folders(use.From), Folders(use.To)))
                .Select(use => $"{Outermost(use.From).Name} uses {use.To.Name}")
                .Distinct(),
        ];

    private static bool MayUse(List<string> layers, string[] from, string[] to)
    {
        if (!layers.Contains(from[0]) || !layers.Contains(to[0]))
        {
            return false;
        }

        var areRoles = from[0] == Roles && to[0] == Roles;
        return areRoles ? from[1] == to[1] : layers.IndexOf(to[0]) <= layers.IndexOf(from[0]);
    }

    private static bool IsOurs(Type type) =>
        !type.IsGenericParameter && type.Namespace?.StartsWith(Root, StringComparison.Ordinal) == true;

    private static string[] Folders(Type type) => type.Namespace![Root.Length..].TrimStart('.').Split('.');

    private static Type Outermost(Type type) => type.DeclaringType is { } outer ? Outermost(outer) : type;

    /// <summary>A type, with its element type or its type arguments.</summary>
    private static IEnumerable<Type> Parts(Type type) =>
        type.GetElementType() is { } element
            ? Parts(element)
            : type.GenericTypeArguments.SelectMany(Parts).Append(type);

    private static IEnumerable<Type> UsedBy(Type type) =>
        [
            type.BaseType ?? typeof(object),
            .. type.GetInterfaces(),
            .. type.GetMembers(Declared).SelectMany(TypesIn),
            .. type.GetMembers(Declared).OfType<MethodBase>().SelectMany(NamedInBody).SelectMany(TypesIn),
        ];

    private static IEnumerable<Type> TypesIn(MemberInfo member) =>
        member switch
        {
            Type type => [type],
            FieldInfo field => [field.DeclaringType!, field.FieldType],
            MethodInfo method =>
            [
                method.DeclaringType!,
                method.ReturnType,
                .. method.GetGenericArguments(),
                .. ParameterTypes(method),
            ],
            ConstructorInfo constructor => [constructor.DeclaringType!, .. ParameterTypes(constructor)],
            _ => [],
        };

    private static IEnumerable<Type> ParameterTypes(MethodBase method) =>
        method.GetParameters().Select(parameter => parameter.ParameterType);

    /// <summary>The types, fields and methods that a method's instructions name (ECMA-335 III.1.2).</summary>
    private static IEnumerable<MemberInfo> NamedInBody(MethodBase method)
    {
        const byte TwoByteOpCode = 0xFE;
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var typeArguments = method.DeclaringType!.GetGenericArguments();
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : [];
        for (var at = 0; at < code.Length; )
        {
            var value = code[at] == TwoByteOpCode ? (short)((TwoByteOpCode << 8) | code[at + 1]) : code[at];
            var opCode = OpCodesByValue[value];
            at += opCode.Size;
            if (
                opCode.OperandType
                is OperandType.InlineField
                    or OperandType.InlineMethod
                    or OperandType.InlineType
                    or OperandType.InlineTok
            )
            {
                yield return method.Module.ResolveMember(
                    BitConverter.ToInt32(code, at),
                    typeArguments,
                    methodArguments
                )!;
            }

            at += opCode.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
                _ => 4,
            };
        }
    }
}
