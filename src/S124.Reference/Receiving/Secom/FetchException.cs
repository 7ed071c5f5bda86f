namespace S124.Reference.Receiving.Secom;

/// <summary>A request to a service gave no usable reply.</summary>
/// <param name="status">The HTTP status of a refusal, or null where no whole reply came or it could not be read.</param>
internal sealed class FetchException(string message, int? status = null) : Exception(message)
{
    public int? Status => status;

    /// <summary>Whether a service may have meant that there is no such page.</summary>
    public bool MayMeanNoSuchPage => status is 400 or 404 or 416 or 422;
}
