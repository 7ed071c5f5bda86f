namespace S124.Conformance.Roles.Services;

/// <summary>The service refused a good request, or its reply is not of its protocol's form.</summary>
internal sealed class ServiceException(string message) : Exception(message);
