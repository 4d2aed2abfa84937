namespace Matroids.IO.Text;

/// <summary>The message for a failure that no input should cause.</summary>
internal static class InternalFault
{
    public static string Describe(Exception error)
    {
        string cause = error is SelfCheckException failed
            ? $"the answer failed its own check, as {failed.Fault}"
            : $"{error.GetType().Name}: {error.Message.ReplaceLineEndings(" ").TrimEnd('.')}";
        return $"internal error: {cause}. The fault is in matroid, and not in your input; please report it.";
    }
}
