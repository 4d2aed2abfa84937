using System.IO.Hashing;
using Matroids.Collections;

namespace Matroids.IO.Text;

/// <summary>
/// A file or stream, unpacked if need be, of which the first bytes can be seen before the rest is read.
/// </summary>
internal sealed class InputFile : IDisposable
{
    private const int HeadBytes = 1 << 16;

    private static readonly string[] PackedExtensions = [".gz", ".bz2", ".xz", ".zip"];

    private readonly Stream raw;
    private readonly byte[] head = new byte[HeadBytes];

    /// <summary>The raw stream, or its decompressor.</summary>
    private Stream content;

    private Unpacked? unpacked;

    private int headLength;

    /// <summary>How much of the head <see cref="Read"/> has handed out.</summary>
    private int headUsed;

    /// <summary>The content's length if the stream or its packing tells it, else 0.</summary>
    private long expectedBytes;

    private long mostBytes = Limits.Bytes;

    public InputFile(Stream stream, string name)
    {
        Name = name;
        raw = stream;
        content = stream;
        expectedBytes = stream.CanSeek ? stream.Length - stream.Position : 0;
        if (expectedBytes > Limits.Bytes)
            throw TooLarge();

        LoadHead();
        if (Unpacked.KindOf(Head) is { } kind)
            StartUnpacking(kind);
    }

    /// <summary>What messages call it.</summary>
    public string Name { get; }

    /// <summary>The extension in lower case, looking through ".gz" and the like.</summary>
    public string Extension
    {
        get
        {
            string inner = (unpacked?.InnerName ?? Name).ToLowerInvariant();
            bool isPacked = PackedExtensions.Contains(Path.GetExtension(inner));
            return Path.GetExtension(isPacked ? Path.GetFileNameWithoutExtension(inner) : inner);
        }
    }

    /// <summary>The first bytes of the content.</summary>
    public ReadOnlySpan<byte> Head => head.AsSpan(0, headLength);

    public bool HeadIsAll => headLength < HeadBytes;

    /// <summary>Opens a file, or standard input for "-".</summary>
    public static InputFile Open(string path)
    {
        if (path == "-")
            return new(Console.OpenStandardInput(), "standard input");
        if (path.Length == 0)
            throw new InputException("the name of a file cannot be empty");
        if (Directory.Exists(path))
            throw new InputException(path, 0, "this is a folder, not a file");
        try
        {
            var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return new(stream, path);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException(path, 0, "there is no such file");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, 0, $"it cannot be read: {error.Message}");
        }
    }

    /// <summary>
    /// Tells a changed input from the one that a result was found for. It is no defence against a forger.
    /// </summary>
    public static string Hash(ReadOnlySpan<byte> bytes) => "xxh128:" + Convert.ToHexStringLower(XxHash128.Hash(bytes));

    public InputException Fault(long line, string cause) => new(Name, line, cause);

    /// <summary>Reads on, starting with the head. Returns less than was asked for only at the end.</summary>
    public int Read(Span<byte> buffer)
    {
        int fromHead = Math.Min(buffer.Length, headLength - headUsed);
        head.AsSpan(headUsed, fromHead).CopyTo(buffer);
        headUsed += fromHead;
        if (HeadIsAll)
            return fromHead;
        return fromHead + Fill(buffer[fromHead..]);
    }

    public ArraySegment<byte> ReadAll()
    {
        // With one byte to spare, a full buffer means that there may be more.
        var bytes = Arrays.Uninitialized<byte>((int)Math.Max(expectedBytes, headLength) + 1);
        int length = Read(bytes);
        while (length == bytes.Length)
        {
            if (length > mostBytes)
                throw TooLarge();
            Array.Resize(ref bytes, (int)Math.Min(4L * length, mostBytes + 1));
            length += Read(bytes.AsSpan(length));
        }

        if (unpacked?.IsWhole(bytes.AsSpan(0, length)) == false)
            throw Damaged(unpacked.Kind);
        return new(bytes, 0, length);
    }

    public void Dispose()
    {
        content.Dispose();
        raw.Dispose();
    }

    private void LoadHead()
    {
        headLength = Fill(head);
        headUsed = 0;
    }

    /// <summary>Takes in all the packed bytes, and makes what they unpack to the content.</summary>
    private void StartUnpacking(string kind)
    {
        var packed = ReadAll();
        try
        {
            unpacked = Unpacked.Open(kind, packed, Name);
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged(kind);
        }

        content = unpacked?.Content ?? packed.AsStream();
        mostBytes = Limits.UnpackedBytes(packed.Count);

        // A stated length may be damaged, so no more room is taken ahead than the packed bytes are likely to fill.
        expectedBytes = Math.Min(
            Math.Min(mostBytes, (long)Limits.Inflation * packed.Count),
            unpacked?.LeastBytes ?? packed.Count
        );
        LoadHead();
    }

    /// <summary>Decompressors meet damaged data with exceptions of all kinds.</summary>
    private static bool IsDamage(Exception error) => error is not (InputException or OutOfMemoryException);

    private InputException Damaged(string kind) =>
        Fault(0, $"the {kind} data is damaged or cut short, or in a form that is not read");

    private int Fill(Span<byte> buffer)
    {
        try
        {
            return content.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        }
        catch (Exception error) when (unpacked is not null && IsDamage(error))
        {
            throw Damaged(unpacked.Kind);
        }
        catch (IOException error)
        {
            throw Fault(0, $"it cannot be read: {error.Message}");
        }
        catch (UnauthorizedAccessException)
        {
            throw Fault(0, "it is not open for reading");
        }
    }

    private InputException TooLarge()
    {
        if (mostBytes == Limits.Bytes)
            return Fault(0, $"it holds more than the limit of {Words.Number(Limits.Bytes)} bytes");
        return Fault(
            0,
            $"it decompresses to over {Limits.Inflation} times its size, which is the limit; "
                + "if that is meant, unpack it first"
        );
    }
}
