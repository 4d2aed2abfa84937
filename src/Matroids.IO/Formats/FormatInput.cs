using Matroids.IO.Text;

namespace Matroids.IO.Formats;

/// <summary>
/// A file as detection and readers see it: as a stream, as bytes, or as text. Each is made from the one before when it
/// is first asked for, so that a streamed format is never loaded whole, and a binary one is never decoded.
/// </summary>
internal sealed class FormatInput(InputFile file, TableOptions options)
{
    private ArraySegment<byte>? bytes;
    private ArraySegment<byte>? text;

    public InputFile File => file;

    /// <summary>What messages call the file.</summary>
    public string Name => file.Name;

    public TableOptions Options => options;

    /// <summary>
    /// The hash of the bytes, taken before decoding or reading can change them; null until they are loaded.
    /// </summary>
    public string? Hash { get; private set; }

    /// <summary>The whole file, unpacked.</summary>
    public ArraySegment<byte> Bytes => bytes ??= Load();

    /// <summary>The whole file in UTF-8, with line feeds.</summary>
    public ArraySegment<byte> Text => text ??= Encodings.ToUtf8(Bytes, Name);

    private ArraySegment<byte> Load()
    {
        var loaded = file.ReadAll();
        Hash = InputFile.Hash(loaded);
        return loaded;
    }
}
