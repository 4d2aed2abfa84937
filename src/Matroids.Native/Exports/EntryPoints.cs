using System.Runtime.InteropServices;
using Matroids.Cli.Terminal;

namespace Matroids.Native.Exports;

/// <summary>
/// The C functions, which are private to the Python package and change with it. A call is: start; then wait and read
/// until a message ends it, with a reply to each query; and then finish. None of them throws.
/// </summary>
internal static unsafe class EntryPoints
{
    private const int KindBits = 3;

    /// <summary>Is called once, before any other.</summary>
    [UnmanagedCallersOnly(EntryPoint = "matroids_prepare")]
    public static void Prepare()
    {
        try
        {
            HugePages.Request();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            // The heap then keeps its small pages.
        }
    }

    /// <summary>Returns 0 if there is no memory for a session.</summary>
    [UnmanagedCallersOnly(EntryPoint = "matroids_open")]
    public static nint Open()
    {
        try
        {
            Heap.CollectIfWorthwhile();
            return GCHandle.ToIntPtr(GCHandle.Alloc(new Session()));
        }
        catch (OutOfMemoryException)
        {
            return 0;
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "matroids_start")]
    public static void Start(nint session, byte* json, int length) => Of(session).Start(new(json, length));

    /// <summary>Returns the message's length times 8 plus its kind, or −1 if none came in time.</summary>
    [UnmanagedCallersOnly(EntryPoint = "matroids_wait")]
    public static long Wait(nint session, int milliseconds) =>
        Of(session).Wait(milliseconds) && Of(session).Latest is { } message
            ? ((long)message.Bytes.Length << KindBits) | (long)message.Kind
            : -1;

    /// <summary>Copies that message to a buffer of its length.</summary>
    [UnmanagedCallersOnly(EntryPoint = "matroids_read")]
    public static void Read(nint session, byte* buffer)
    {
        var bytes = Of(session).Latest!.Bytes.Span;
        bytes.CopyTo(new(buffer, bytes.Length));
    }

    [UnmanagedCallersOnly(EntryPoint = "matroids_reply")]
    public static void Reply(nint session, long value) => Of(session).Reply(value);

    [UnmanagedCallersOnly(EntryPoint = "matroids_finish")]
    public static void Finish(nint session) => Of(session).Finish();

    [UnmanagedCallersOnly(EntryPoint = "matroids_close")]
    public static void Close(nint session)
    {
        Of(session).Finish();
        GCHandle.FromIntPtr(session).Free();
    }

    private static Session Of(nint session) => (Session)GCHandle.FromIntPtr(session).Target!;
}
