namespace Matroids.IO.Problems;

/// <summary>The forms in which an answer can be written. Each has its name in lower case as its extension.</summary>
public enum AnswerFormat
{
    /// <summary>The input's rows, each with its part and any day or option.</summary>
    Csv,

    /// <summary>The result with its proof, on one line, as <c>matroid verify</c> reads it.</summary>
    Json,

    /// <summary>The graph, for Graphviz.</summary>
    Dot,

    /// <summary>The graph, for other programs.</summary>
    GraphML,

    /// <summary>A picture.</summary>
    Svg,

    /// <summary>A page with the summary and the picture, which needs no other file.</summary>
    Html,

    /// <summary>The same as <see cref="Csv"/>, between tabs.</summary>
    Tsv,
}
