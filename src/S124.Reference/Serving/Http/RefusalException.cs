namespace S124.Reference.Serving.Http;

/// <summary>The client has to change its request. The message says how.</summary>
internal sealed class RefusalException(int status, string message) : Exception(message)
{
    public int Status => status;
}
