using Matroids.IO.Pictures;
using Matroids.IO.Problems;

namespace Matroids.IO.Writers;

/// <summary>
/// Writes a page that needs no other file: the summary, a switch for each part, and the picture. It holds no script,
/// and its policy allows none.
/// </summary>
internal static class HtmlResult
{
    private const string Style =
        "body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 1000px; "
        + """
            margin: 2em auto; padding: 0 1em; }
            h1 { font-size: 1.4em; }
            p { margin: .4em 0; overflow-wrap: anywhere; }
            fieldset { border: 1px solid #ddd; border-radius: 6px; margin: 1.2em 0 0; }
            label { display: inline-block; margin-right: 1.2em; cursor: pointer; }
            i { display: inline-block; width: 1.4em; height: .5em; border-radius: .25em; margin: 0 .3em .1em; }
            """;

    public static void Write(Answer answer, Stream stream)
    {
        var picture = new Picture(answer);
        string title = $"matroid {answer.Problem.Name}: {Path.GetFileName(answer.Table.Source)}";
        using var html = TextOutput.Open(stream);
        html.WriteLine(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            {Markup.Title(title)}
            <style>
            {Style}
            {Lines(picture.Groups, HidingRule)}
            </style>
            </head>
            <body>
            <h1>{Markup.Escape(answer.Summary[0])}</h1>
            {Lines(answer.Summary.Skip(1), Paragraph)}
            <fieldset><legend>Show</legend>
            {Lines(picture.Groups, Switch)}
            </fieldset>
            {picture.Svg()}
            </body>
            </html>
            """
        );
    }

    public static void WriteFragment(Answer answer, Stream stream) => Write(answer, stream);

    private static string Lines<T>(IEnumerable<T> items, Func<T, string> line) => string.Join('\n', items.Select(line));

    private static string Paragraph(string text) => $"<p>{Markup.Escape(text)}</p>";

    private static string Switch(ShapeGroup group) =>
        $"""<label><input type="checkbox" id="{group.Class}" checked>"""
        + $"""<i style="background: {group.Color}"></i>{group.Name}</label>""";

    /// <summary>Hides a group while its switch is off.</summary>
    private static string HidingRule(ShapeGroup group) =>
        $"body:has(#{group.Class}:not(:checked)) .{group.Class} {{ display: none; }}";
}
