using System.Reflection;
using System.Runtime.Loader;

namespace S124.Adapters.Hosts;

/// <summary>
/// An implementer's assembly, loaded with its own dependencies. Only this assembly is shared with it, so that the role
/// interfaces are the same types.
/// </summary>
internal sealed class ImplementationLibrary(string path) : AssemblyLoadContext(Path.GetFileName(path))
{
    private static readonly Assembly Shared = typeof(IImplementation).Assembly;

    private readonly AssemblyDependencyResolver resolver = new(path);

    /// <param name="className">The class to use, where there are several.</param>
    /// <exception cref="InvalidDataException">
    /// The file is no .NET assembly, or does not have exactly one such class.
    /// </exception>
    public static Func<IImplementation> Open(string path, string? className)
    {
        var chosen = ChooseClass(path, className);
        return () => Create(path, chosen);
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (assemblyName.Name == Shared.GetName().Name)
        {
            return Shared;
        }

        return resolver.ResolveAssemblyToPath(assemblyName) is { } found ? LoadFromAssemblyPath(found) : null;
    }

    protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
        resolver.ResolveUnmanagedDllToPath(unmanagedDllName) is { } found ? LoadUnmanagedDllFromPath(found) : 0;

    private static Type ChooseClass(string path, string? className)
    {
        var classes = Array.FindAll(PublicTypes(path), IsImplementation);
        if (classes.Length == 0)
        {
            throw new InvalidDataException(
                $"{path} has no public class with a parameterless constructor "
                    + "that implements an interface of S124.Adapters, such as IReceiver."
            );
        }

        var matching = Array.FindAll(classes, type =>
            className is null || type.FullName == className || type.Name == className
        );
        if (matching.Length != 1)
        {
            var names = string.Join(", ", classes.Select(type => type.FullName));
            throw new InvalidDataException($"{path} has these implementations: {names}. Name one with --class.");
        }

        return matching[0];
    }

    private static bool IsImplementation(Type type) =>
        !type.IsAbstract
        && !type.ContainsGenericParameters
        && type.IsAssignableTo(typeof(IImplementation))
        && type.GetConstructor([]) is not null;

    private static IImplementation Create(string path, Type type)
    {
        try
        {
            return (IImplementation)Activator.CreateInstance(type)!;
        }
        catch (TargetInvocationException failure)
        {
            throw new InvalidDataException(
                $"{path}: the constructor of {type.FullName} failed: {failure.GetBaseException().Message}",
                failure
            );
        }
    }

    private static Type[] PublicTypes(string path)
    {
        try
        {
            var full = Path.GetFullPath(path);
            return new ImplementationLibrary(full).LoadFromAssemblyPath(full).GetExportedTypes();
        }
        catch (BadImageFormatException)
        {
            throw new InvalidDataException($"{path} is not a .NET assembly. Run any other program with --stdio.");
        }
        catch (Exception failure) when (failure is IOException or TypeLoadException or InvalidOperationException)
        {
            throw new InvalidDataException(
                $"{path} cannot be loaded: {failure.Message.Trim()} "
                    + "Its dependencies must lie beside it, as 'dotnet publish' leaves them."
            );
        }
    }
}
