using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using Matroids.IO;
using Matroids.IO.Text;

namespace Matroids.Native.Jobs;

/// <summary>The numbers are those of python/matroids/_native.py.</summary>
internal enum MessageKind
{
    /// <summary>What the call asked for. It ends the job.</summary>
    Done = 0,

    /// <summary>A question to one of the caller's matroids. The job waits for the reply.</summary>
    Query = 1,

    // These end the job, with a text.
    BadInput = 2,
    OutOfMemory = 3,
    Fault = 4,
}

/// <summary>What a job has to say to its caller.</summary>
internal sealed record Message(MessageKind Kind, ReadOnlyMemory<byte> Bytes)
{
    public static Message OfText(string text, MessageKind kind = MessageKind.Done) =>
        new(kind, Encoding.UTF8.GetBytes(text));

    public static Message OfNumbers(ReadOnlySpan<int> numbers, MessageKind kind = MessageKind.Done) =>
        new(kind, MemoryMarshal.AsBytes(numbers).ToArray());

    public static Message OfJson(Action<Utf8JsonWriter> write)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
            write(json);
        return new(MessageKind.Done, bytes.WrittenMemory);
    }

    public static Message OfFailure(Exception error) =>
        error switch
        {
            TypeInitializationException or AggregateException when error.InnerException is { } inner => OfFailure(
                inner
            ),
            InputException refusal => OfText(refusal.MessageFor(Caller.Python), MessageKind.BadInput),
            MatroidAxiomException broken => OfText(
                $"a matroid breaks the axioms: {broken.Evidence}",
                MessageKind.BadInput
            ),
            IOException => OfText(error.Message, MessageKind.BadInput),
            OutOfMemoryException => new(MessageKind.OutOfMemory, Bytes: default),
            _ => OfText(InternalFault.Describe(error), MessageKind.Fault),
        };
}
