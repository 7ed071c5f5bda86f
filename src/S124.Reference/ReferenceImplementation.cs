using System.Reflection;
using S124.Adapters;

namespace S124.Reference;

/// <summary>The reference implementation. Each role is a part of this class in the role's own folder, and declares itself there.</summary>
public partial class ReferenceImplementation : IImplementation
{
    /// <inheritdoc/>
    public virtual HelloReply Hello(HelloRequest request)
    {
        var type = typeof(ReferenceImplementation);
        var parts = type.GetCustomAttributes<DeclaresAttribute>().ToList();
        return new HelloReply(
            "S124Conformance reference",
            type.Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion,
            All(part => part.Roles),
            All(part => part.Capabilities)
        )
        {
            Editions = ["2.0.0", "1.0.0", "2019-draft"],
            Products = ["S-124", "S-412"],
        };

        List<string> All(Func<DeclaresAttribute, string[]> names) =>
            [.. parts.SelectMany(names).Distinct().Order(StringComparer.Ordinal)];
    }
}

/// <summary>What one part of <see cref="ReferenceImplementation"/> adds to its <c>hello</c> reply.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class DeclaresAttribute : Attribute
{
    public string[] Roles { get; set; } = [];

    public string[] Capabilities { get; set; } = [];
}
