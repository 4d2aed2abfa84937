using Matroids.IO.Problems;

namespace Matroids.IO.Writers;

/// <summary>Each format's extension and writer.</summary>
internal static class ResultFormats
{
    private static readonly OrderedDictionary<string, AnswerFormat> FormatOfExtension = new(
        StringComparer.OrdinalIgnoreCase
    )
    {
        [".csv"] = AnswerFormat.Csv,
        [".tsv"] = AnswerFormat.Tsv,
        [".json"] = AnswerFormat.Json,
        [".dot"] = AnswerFormat.Dot,
        [".graphml"] = AnswerFormat.GraphML,
        [".svg"] = AnswerFormat.Svg,
        [".html"] = AnswerFormat.Html,
    };

    public static AnswerFormat OfPath(string path) =>
        FormatOfExtension.TryGetValue(Path.GetExtension(path), out var format)
            ? format
            : throw new InputException(
                path,
                0,
                $"-o writes {string.Join(", ", FormatOfExtension.Keys)}, chosen by the extension"
            );

    public static void Write(Answer answer, Stream stream, AnswerFormat format)
    {
        Action<Answer, Stream> write = format switch
        {
            AnswerFormat.Csv => CsvResult.Write,
            AnswerFormat.Tsv => (rows, output) => CsvResult.Write(rows, output, '\t'),
            AnswerFormat.Json => JsonResult.Write,
            AnswerFormat.Dot => DotResult.Write,
            AnswerFormat.GraphML => GraphMLResult.Write,
            AnswerFormat.Svg => SvgResult.Write,
            AnswerFormat.Html => HtmlResult.Write,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        write(answer, stream);
    }
}
