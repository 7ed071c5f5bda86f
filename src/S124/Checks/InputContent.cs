using System.Buffers;
using Microsoft.Win32.SafeHandles;
using S124.Xml;

namespace S124.Checks;

/// <summary>
/// An open file, whose size is known before it is read. It is opened once and read into a pooled buffer, since a folder
/// may hold very many.
/// </summary>
internal sealed class InputContent : IDisposable
{
    private readonly byte[]? bytes;
    private readonly SafeFileHandle? handle;

    public InputContent(byte[] bytes)
    {
        this.bytes = bytes;
        Size = bytes.Length;
    }

    public InputContent(string path)
    {
        handle = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
        try
        {
            Size = RandomAccess.GetLength(handle);
        }
        catch (NotSupportedException)
        {
            handle.Dispose();
            throw new IOException("It is a pipe or a device, not a file.");
        }
    }

    public long Size { get; }

    public XmlTree Parse()
    {
        if (handle is null)
        {
            return XmlTree.Parse(bytes);
        }

        if (Size > XmlTree.MaximumBytes)
        {
            return XmlTree.TooLarge(Size);
        }

        var buffer = ArrayPool<byte>.Shared.Rent((int)Size);
        try
        {
            var filled = 0;
            while (filled < Size)
            {
                var read = RandomAccess.Read(handle, buffer.AsSpan(filled, (int)Size - filled), filled);
                if (read == 0)
                {
                    break;
                }

                filled += read;
            }

            return XmlTree.Parse(buffer.AsSpan(0, filled));
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    public void Dispose() => handle?.Dispose();
}
