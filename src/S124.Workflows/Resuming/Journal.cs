using System.Security.Cryptography;
using System.Text.Json;
using S124.Conformance.Gherkin;
using S124.Conformance.Running;
using S124.Results;

namespace S124.Workflows.Resuming;

/// <summary>
/// The file to which a run adds each result as soon as it has it, and from which <c>--resume</c> goes on.
/// It has one line of JSON for the run, and one for each finished scenario.
/// </summary>
internal sealed class Journal : IDisposable
{
    public const string FileName = "journal.jsonl";

    /// <summary>Where a run without <c>--resume</c> puts the journal that it finds.</summary>
    public const string EarlierFileName = "journal.earlier.jsonl";

    /// <summary>A write survives a kill, but only a flush survives a power cut. A flush is slow.</summary>
    private static readonly TimeSpan FlushInterval = TimeSpan.FromSeconds(1);

    private readonly string path;
    private readonly bool resumes;
    private readonly TimeProvider time;
    private readonly Action<string> notify;
    private readonly HashSet<string> storedHashes = [];
    private FileStream? file;
    private TimeSpan elapsedBefore;
    private long begun;
    private long lastFlushed;
    private bool holdsResults;
    private bool hasFailed;

    /// <param name="notify">Told what the user should know, and what does not stop the run.</param>
    /// <exception cref="UsageException">There is nothing to resume, or the file is not ours.</exception>
    public Journal(OutputFolder folder, bool resumes, TimeProvider time, Action<string> notify)
    {
        path = Path.Combine(folder.GivenPath, FileName);
        this.resumes = resumes;
        this.time = time;
        this.notify = notify;
        if (resumes && !File.Exists(path))
        {
            throw new UsageException(
                $"There is no {path}, so there is nothing to resume: the run has finished, or had another --out. "
                    + "To start from the beginning, leave out --resume."
            );
        }
    }

    /// <summary>Starts the journal, or reads it and goes on at its end.</summary>
    /// <exception cref="UsageException">The journal is of another run.</exception>
    public EarlierResults Begin(RunSettings settings, AdapterInfo adapter, IReadOnlyList<Scenario> planned)
    {
        var header = RunIdentity.Of(settings, adapter, planned);
        file = resumes ? OpenAlone() : OpenNew();
        if (file is null)
        {
            return EarlierResults.None;
        }

        var content = resumes ? ContentOf(file, header) : null;
        var earlier = content?.Results ?? EarlierResults.None;
        file.SetLength(content?.Length ?? 0);
        file.Seek(0, SeekOrigin.End);
        storedHashes.UnionWith(earlier.Files.Keys);
        holdsResults = earlier.Scenarios.Count > 0;
        elapsedBefore = earlier.Elapsed;
        begun = lastFlushed = time.GetTimestamp();
        if (content is null)
        {
            Append(JsonSerializer.SerializeToUtf8Bytes(header, ResultsContext.Stored.JournalHeader));
        }

        return earlier;
    }

    /// <summary>Adds a result, with the files that no earlier line holds. Calls must not overlap.</summary>
    public void Add(ScenarioRun run, ScenarioResult result)
    {
        Dictionary<string, StoredFile> files = [];
        foreach (var bytes in run.Attachments.Select(attachment => attachment.File.Bytes))
        {
            var hash = Convert.ToHexStringLower(SHA256.HashData(bytes));
            if (storedHashes.Add(hash))
            {
                files[hash] = StoredFile.Of(bytes);
            }
        }

        var elapsed = elapsedBefore + time.GetElapsedTime(begun);
        var entry = new JournalEntry(result, files, Math.Round(elapsed.TotalSeconds, 3));
        Append(JsonSerializer.SerializeToUtf8Bytes(entry, ResultsContext.Stored.JournalEntry));
        holdsResults |= !hasFailed;
    }

    /// <summary>Once the results are saved: the journal of a whole run goes, and that of a cut one stays.</summary>
    public void End(RunResults saved)
    {
        holdsResults &= !saved.Run.Complete;
        if (holdsResults)
        {
            notify($"to go on from here, give the same command with --resume. The results so far are in {path}.");
        }

        Dispose();
    }

    public void Dispose()
    {
        if (file is null)
        {
            return;
        }

        file.Dispose();
        file = null;
        if (!holdsResults)
        {
            File.Delete(path);
        }
    }

    private JournalContent? ContentOf(FileStream stream, JournalHeader header)
    {
        // Whatever the file holds, a refusal must not delete it.
        holdsResults = true;
        UserFile.Within(path, ResultsJson.MostMebibytes, "a journal");
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        OwnFiles.RequireOwnJournal(path, bytes);
        var content = JournalContent.Parse(path, bytes);
        if (content is not null && RunIdentity.Difference(content.Header, header) is { } difference)
        {
            throw new UsageException(
                $"The run in {path} cannot be resumed. It had {difference}. "
                    + "Give the command that it had, or leave out --resume to start from the beginning."
            );
        }

        return content;
    }

    /// <summary>A forgotten <c>--resume</c> must not cost the hours that the journal holds.</summary>
    private void SetAside()
    {
        var earlier = Path.Combine(Path.GetDirectoryName(path)!, EarlierFileName);
        OwnFiles.RequireReplaceable(path, earlier);
        File.Move(path, earlier, overwrite: true);
        notify(
            $"an unfinished run is set aside as {earlier}, and this one starts from the beginning. "
                + $"To go on with that run, rename the file to {FileName} and give --resume."
        );
    }

    private FileStream OpenAlone() =>
        new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);

    /// <summary>Null where a new run cannot have a journal, as when another run is writing to the same folder.</summary>
    private FileStream? OpenNew()
    {
        try
        {
            if (File.Exists(path))
            {
                SetAside();
            }

            return OpenAlone();
        }
        catch (IOException failure)
        {
            hasFailed = true;
            notify($"this run keeps no journal, so it cannot be resumed. {failure.Message}");
            return null;
        }
    }

    /// <summary>A journal that cannot be written does not stop the run, whose results may still be saved.</summary>
    private void Append(byte[] json)
    {
        if (hasFailed)
        {
            return;
        }

        try
        {
            file!.Write([.. json, (byte)'\n']);
            if (time.GetElapsedTime(lastFlushed) >= FlushInterval)
            {
                file.Flush(flushToDisk: true);
                lastFlushed = time.GetTimestamp();
            }
        }
        catch (Exception failure) when (failure is IOException or ArgumentOutOfRangeException)
        {
            hasFailed = true;
            var cause = failure is IOException ? failure.Message : "It is larger than a file there may be.";
            notify($"{path} takes no more results, so --resume could only go on from here. {cause}");
        }
    }
}
