using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.Xz;
using Crc32 = System.IO.Hashing.Crc32;

namespace Matroids.IO.Text;

/// <summary>The content of a compressed file, or of an archive that holds one file.</summary>
/// <param name="Kind">What messages call the compression.</param>
/// <param name="Content">It unpacks as it is read.</param>
internal sealed record Unpacked(string Kind, Stream Content)
{
    /// <summary>A gzip header and trailer with nothing between them.</summary>
    private const int SmallestGzipBytes = 18;

    private const int MostEntriesListed = 6;

    /// <summary>The content has at least so many bytes, or else the file is cut short.</summary>
    public long LeastBytes { get; private init; }

    /// <summary>The name that an archive gives its file.</summary>
    public string? InnerName { get; private init; }

    /// <summary>The CRC-32 that the content must have, if the decompressor does not check it.</summary>
    private uint? Checksum { get; init; }

    /// <summary>The packed bytes, if the decompressor may stop short of their end.</summary>
    private Stream? Source { get; init; }

    /// <summary>Takes all that the content gave, and tells whether that is all that was packed.</summary>
    public bool IsWhole(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= LeastBytes
        && Source?.Position == Source?.Length
        && (Checksum is null || Checksum == Crc32.HashToUInt32(bytes));

    /// <summary>What a file with this start is packed with, or null.</summary>
    public static string? KindOf(ReadOnlySpan<byte> head) =>
        head switch
        {
            [0x1F, 0x8B, ..] => "gzip",
            [
                (byte)'B',
                (byte)'Z',
                (byte)'h',
                >= (byte)'1'
                and <= (byte)'9',
                0x31
                or 0x17,
                0x41
                or 0x72,
                0x59
                or 0x45,
                ..,
            ] => "bzip2",
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', 0, ..] => "xz",
            [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => "zip",
            [0x28, 0xB5, 0x2F, 0xFD, ..] => "Zstandard",
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "7-Zip",
            _ => null,
        };

    /// <summary>Null for a workbook, which is a zip archive to be read whole.</summary>
    public static Unpacked? Open(string kind, ArraySegment<byte> packed, string name) =>
        kind switch
        {
            "gzip" => OpenGzip(packed),
            "bzip2" => OpenBzip2(packed),
            "xz" => OpenXz(packed),
            "zip" => OpenZip(packed, name),
            _ => throw new InputException(name, 0, $"it is packed with {kind}, which is not read; unpack it first"),
        };

    /// <summary>
    /// The decompressor ends quietly at a cut. A whole file ends with its last member's length, which a cut one's last
    /// bytes are not.
    /// </summary>
    private static Unpacked OpenGzip(ArraySegment<byte> packed)
    {
        if (packed.Count < SmallestGzipBytes)
            throw new InvalidDataException();
        uint lastMemberBytes = BinaryPrimitives.ReadUInt32LittleEndian(packed.AsSpan()[^sizeof(uint)..]);
        return new("gzip", new GZipStream(packed.AsStream(), CompressionMode.Decompress))
        {
            LeastBytes = lastMemberBytes,
        };
    }

    /// <summary>The decompressor ends quietly at a later stream whose start is cut or damaged.</summary>
    private static Unpacked OpenBzip2(ArraySegment<byte> packed)
    {
        if (!EndsAsBzip2(packed))
            throw new InvalidDataException();
        var source = packed.AsStream();
        const SharpCompress.Compressors.CompressionMode Mode = SharpCompress.Compressors.CompressionMode.Decompress;
        return new("bzip2", BZip2Stream.Create(source, Mode, decompressConcatenated: true, leaveOpen: true))
        {
            Source = source,
        };
    }

    /// <summary>A stream ends with 48 fixed bits, a checksum of 32, and up to seven that fill the byte.</summary>
    private static bool EndsAsBzip2(ReadOnlySpan<byte> packed)
    {
        const ulong EndMark = 0x177245385090;
        const int EndBytes = 11;
        var end = new BigInteger(packed[Math.Max(packed.Length - EndBytes, 0)..], isUnsigned: true, isBigEndian: true);
        return Enumerable.Range(32, 8).Any(shift => ((end >> shift) & 0xFFFF_FFFF_FFFF) == EndMark);
    }

    /// <summary>The decompressor stops after one stream, so a file that has a second would be read in part.</summary>
    private static Unpacked OpenXz(ArraySegment<byte> packed)
    {
        ReadOnlySpan<byte> start = packed[..6];
        if (packed.AsSpan(start.Length).IndexOf(start) >= 0 || !packed.AsSpan().TrimEnd((byte)0).EndsWith("YZ"u8))
            throw new InvalidDataException();
        return new("xz", new XZStream(packed.AsStream()));
    }

    private static Unpacked? OpenZip(ArraySegment<byte> packed, string name)
    {
        var zip = new ZipArchive(packed.AsStream());
        if (zip.Entries.Any(entry => entry.FullName.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
            return null;
        var files = zip.Entries.Where(IsUsersFile).ToList();
        if (files is [var only])
            return new("zip", only.Open())
            {
                LeastBytes = only.Length,
                InnerName = only.Name,
                Checksum = only.Crc32,
            };

        string list = Words.List(files.Select(file => Words.Plain(file.FullName)), files.Count, MostEntriesListed);
        string held = files.Count == 0 ? "no file" : $"{Words.Number(files.Count)} files ({list})";
        throw new InputException(name, 0, $"this zip archive holds {held}, and one is needed; it is no Excel workbook");
    }

    /// <summary>False for a folder, and for what macOS adds to an archive.</summary>
    private static bool IsUsersFile(ZipArchiveEntry entry) =>
        entry.Name is not ("" or ".DS_Store") && !entry.FullName.StartsWith("__MACOSX/", StringComparison.Ordinal);
}
