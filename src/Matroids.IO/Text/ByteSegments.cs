namespace Matroids.IO.Text;

internal static class ByteSegments
{
    /// <summary>A stream over the bytes, without a copy.</summary>
    public static MemoryStream AsStream(this ArraySegment<byte> bytes) => new(bytes.Array!, bytes.Offset, bytes.Count);
}
