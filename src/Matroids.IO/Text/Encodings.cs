using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Matroids.IO.Text;

/// <summary>Brings text to UTF-8 with line feeds, from whatever a spreadsheet or editor saved.</summary>
internal static class Encodings
{
    /// <summary>Control-Z, with which DOS programs end a file.</summary>
    private const byte EndOfFileMark = 0x1A;

    private const byte LastAscii = 127;

    /// <summary>How much of a file without a byte-order mark is searched for signs of UTF-16.</summary>
    private const int SampleBytes = 4096;

    /// <summary>The text without byte-order marks. It may share <paramref name="bytes"/>, and change them.</summary>
    public static ArraySegment<byte> ToUtf8(ArraySegment<byte> bytes, string name)
    {
        var text = bytes;
        if (DetectWide(bytes) is { } wide)
            text = FromWide(bytes, wide, name);

        var byteOrderMark = Encoding.UTF8.Preamble;
        while (text.AsSpan().StartsWith(byteOrderMark))
            text = text[byteOrderMark.Length..];

        // Plain ASCII, which large files are, takes this one pass.
        if (text.AsSpan().ContainsAnyExceptInRange((byte)1, LastAscii))
        {
            RefuseZeroBytes(text, name);
            if (!Utf8.IsValid(text))
                text = FromWindows1252(text);
        }

        if (FirstLineEndsInLoneReturn(text))
            LoneReturnsToFeeds(text);
        return text is [.., EndOfFileMark] ? text[..^1] : text;
    }

    /// <summary>UTF-16 or UTF-32, by its byte-order mark or else by its zero bytes. Null for any other text.</summary>
    private static WideEncoding? DetectWide(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => new(Utf32(bigEndian: false), MarkBytes: 4),
            [0, 0, 0xFE, 0xFF, ..] => new(Utf32(bigEndian: true), MarkBytes: 4),
            [0xFF, 0xFE, ..] => new(Utf16(bigEndian: false), MarkBytes: 2),
            [0xFE, 0xFF, ..] => new(Utf16(bigEndian: true), MarkBytes: 2),
            _ => DetectUnmarkedUtf16(bytes),
        };

    /// <summary>
    /// In UTF-16, separators and digits each have a zero byte, and the side it falls on tells the order.
    /// </summary>
    private static WideEncoding? DetectUnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        int units = Math.Min(bytes.Length, SampleBytes) / 2;
        int littleEndian = 0;
        int bigEndian = 0;
        for (int unit = 0; unit < units; unit++)
        {
            byte first = bytes[2 * unit];
            byte second = bytes[2 * unit + 1];
            if (IsAsciiText(first) && second == 0)
                littleEndian++;
            if (first == 0 && IsAsciiText(second))
                bigEndian++;
        }

        int majority = Math.Max(littleEndian, bigEndian);
        int minority = Math.Min(littleEndian, bigEndian);
        if (majority <= units / 10 || majority <= 4 * minority)
            return null;
        return new(Utf16(bigEndian > littleEndian), MarkBytes: 0);
    }

    private static bool IsAsciiText(byte value) => value is >= (byte)'\t' and <= (byte)'~';

    private static UnicodeEncoding Utf16(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidBytes: true);

    private static UTF32Encoding Utf32(bool bigEndian) =>
        new(bigEndian, byteOrderMark: false, throwOnInvalidCharacters: true);

    private static byte[] FromWide(ReadOnlySpan<byte> bytes, WideEncoding wide, string name)
    {
        try
        {
            return Transcode(bytes[wide.MarkBytes..], wide.Encoding);
        }
        catch (DecoderFallbackException)
        {
            string cause = $"it starts as {wide.Encoding.WebName} text, but is damaged or cut short";
            throw new InputException(name, 0, cause);
        }
    }

    private static void RefuseZeroBytes(ReadOnlySpan<byte> text, string name)
    {
        int zero = text.IndexOf((byte)0);
        if (zero < 0)
            return;
        int line = text[..zero].Count((byte)'\n') + 1;
        throw new InputException(name, line, "this is not text: it holds a zero byte");
    }

    /// <summary>Converts line by line, so that in two files joined, the lines that are UTF-8 already stay so.</summary>
    private static byte[] FromWindows1252(ReadOnlySpan<byte> bytes)
    {
        var windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        using var converted = new MemoryStream();
        foreach (var range in bytes.Split((byte)'\n'))
        {
            if (range.Start.Value > 0)
                converted.WriteByte((byte)'\n');
            var line = bytes[range];
            if (IsMostlyUtf8(line))
                ConvertStrayBytes(line, windows1252, converted);
            else
                converted.Write(Transcode(line, windows1252));
        }
        return converted.ToArray();
    }

    /// <summary>True if at least half of the characters beyond ASCII are valid UTF-8.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> line)
    {
        string decoded = Encoding.UTF8.GetString(line);
        int beyondAscii = decoded.Count(character => character > LastAscii);
        int invalid = decoded.Count('\uFFFD');
        return beyondAscii >= 2 * invalid;
    }

    /// <summary>Copies what is UTF-8, and reads each other byte in the code page.</summary>
    private static void ConvertStrayBytes(ReadOnlySpan<byte> line, Encoding codePage, MemoryStream converted)
    {
        while (!line.IsEmpty)
        {
            var status = Rune.DecodeFromUtf8(line, out _, out int length);
            var character = line[..length];
            converted.Write(status == OperationStatus.Done ? character : Transcode(character, codePage));
            line = line[length..];
        }
    }

    private static byte[] Transcode(ReadOnlySpan<byte> bytes, Encoding from) =>
        Encoding.UTF8.GetBytes(from.GetString(bytes));

    private static bool FirstLineEndsInLoneReturn(ReadOnlySpan<byte> text)
    {
        int end = text.IndexOfAny((byte)'\n', (byte)'\r');
        return end >= 0 && text[end..] is ([(byte)'\r'] or [(byte)'\r', not (byte)'\n', ..]);
    }

    private static void LoneReturnsToFeeds(Span<byte> text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != '\r')
                continue;
            bool endingGoesOn = i + 1 < text.Length && text[i + 1] is (byte)'\n' or (byte)'\r';
            if (!endingGoesOn)
                text[i] = (byte)'\n';
        }
    }

    /// <summary>UTF-16 or UTF-32, and the length of the byte-order mark that the file starts with.</summary>
    private sealed record WideEncoding(Encoding Encoding, int MarkBytes);
}
