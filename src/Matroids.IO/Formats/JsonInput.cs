using System.Text.RegularExpressions;

namespace Matroids.IO.Formats;

/// <summary>JSON is recognised so that it can be refused by name, and is not taken for a table.</summary>
internal static partial class JsonInput
{
    public static bool Fits(string head) => Start().IsMatch(head);

    public static InputException Refusal(string name) =>
        new(name, 1, "this is JSON, which is not read as input; save the graph as GraphML, GML or CSV");

    /// <summary>An object's first key, perhaps inside an array.</summary>
    [GeneratedRegex("""\A\s*(?:\[\s*)?\{\s*"[^"]*"\s*:""")]
    private static partial Regex Start();
}
