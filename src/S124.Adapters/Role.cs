namespace S124.Adapters;

/// <summary>A part that an implementation plays, as <c>hello</c> declares it and a scenario's tag names it.</summary>
internal sealed record Role
{
    public static readonly Role Receiver = new("receiver");
    public static readonly Role Reader = new("reader");
    public static readonly Role Validator = new("validator");
    public static readonly Role Producer = new("producer");
    public static readonly Role Geometry = new("geometry");
    public static readonly Role Service = new("service");

    private Role(string name) => Name = name;

    /// <summary>In the order in which a run takes them.</summary>
    public static IReadOnlyList<Role> All { get; } = [Receiver, Reader, Validator, Producer, Geometry, Service];

    public static IReadOnlyList<string> Names { get; } = [.. All.Select(role => role.Name)];

    /// <summary>Its name in the protocol and in results.</summary>
    public string Name { get; }

    /// <summary>The role of this name, or null if there is none.</summary>
    public static Role? Named(string name) => All.FirstOrDefault(role => role.Name == name);

    public override string ToString() => Name;
}
