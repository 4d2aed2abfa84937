using Matroids.IO.Pictures;
using Matroids.IO.Problems;
using Matroids.IO.Text;

namespace Matroids.IO.Writers;

/// <summary>
/// Writes a page that needs no other file: the answer and its reasons, the picture with a switch for each part, and the
/// tables. It holds no script, and its policy allows none.
/// </summary>
internal static class HtmlResult
{
    private const int RowsInPage = 5000;
    private const int RowsInNotebook = 200;

    /// <summary>Every rule stays within the answer's own element, as a notebook shares its page.</summary>
    private const string Style = """
        .matroids { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 1000px; }
        .matroids { padding: 1em; }
        .matroids h1 { font-size: 1.4em; margin: 0 0 .5em; overflow-wrap: anywhere; }
        .matroids p { margin: .4em 0; overflow-wrap: anywhere; }
        .matroids .detail { margin: 0 0 0 1.5em; }
        .matroids .source { color: #666; font-size: .85em; margin-top: 1.5em; }
        .matroids fieldset { border: 1px solid #ddd; border-radius: 6px; margin: 1.2em 0 0; }
        .matroids label { display: inline-block; margin-right: 1.2em; cursor: pointer; }
        .matroids i { display: inline-block; width: 1.4em; height: .5em; border-radius: .25em; margin: 0 .3em .1em; }
        .matroids summary { font-weight: 600; cursor: pointer; margin: .6em 0 .3em; }
        .matroids .sheet { max-height: 34em; overflow: auto; }
        .matroids table { border-collapse: collapse; font-size: .9em; color: #222; margin: 0; }
        .matroids th, .matroids td { padding: .15em .8em; text-align: left; border-bottom: 1px solid #eee; }
        .matroids th { position: sticky; top: 0; background: #f4f4f4; }
        .matroids td { background: #fff; }
        .matroids .number { text-align: right; font-variant-numeric: tabular-nums; }
        .matroids .blamed td { background: #faf6bd; }
        """;

    public static void Write(Answer answer, Stream stream)
    {
        string title = $"matroid {answer.Problem.Name}: {Path.GetFileName(answer.Table.Source)}";
        var picture = new Picture(answer);
        using var html = TextOutput.Open(stream);
        html.WriteLine(
            $$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            {{Markup.Title(title)}}
            <style>body { background: #fff; } .matroids { margin: 1em auto; }</style>
            {{StyleFor(picture)}}
            </head>
            <body>
            {{Body(answer, picture, RowsInPage, Caller.Command)}}
            </body>
            </html>
            """
        );
    }

    /// <summary>The same with shorter tables, to stand within another page.</summary>
    public static void WriteFragment(Answer answer, Stream stream)
    {
        var picture = new Picture(answer);
        using var html = TextOutput.Open(stream);
        html.WriteLine(StyleFor(picture));
        html.WriteLine(Body(answer, picture, RowsInNotebook, Caller.Python));
    }

    private static string StyleFor(Picture picture) =>
        $"<style>\n{Style}\n{Lines(picture.Groups, HidingRule)}\n</style>";

    private static string Body(Answer answer, Picture picture, int mostRows, Caller caller)
    {
        string[] sentences = [.. answer.Solution.Summary, .. answer.Solution.Reasons];

        // A page is passed on, so its notes go without the path of its input.
        var notes = Wording
            .Notes(answer, caller)
            .Select(note => note.Replace($"{answer.Table.Source}: ", "Note: ", StringComparison.Ordinal));
        return $"""
            <div class="matroids">
            <h1>{Markup.Escape(sentences[0])}</h1>
            {Lines(sentences.Skip(1), Paragraph)}
            <fieldset><legend>Show</legend>
            {Lines(picture.Groups, Switch)}
            </fieldset>
            {picture.Svg()}
            {string.Join('\n', new HtmlTables(answer, mostRows).All())}
            <div class="source">{Lines(notes.Prepend(ReadingLine.Of(answer.Formulation)), Paragraph)}</div>
            </div>
            """;
    }

    private static string Lines<T>(IEnumerable<T> items, Func<T, string> line) => string.Join('\n', items.Select(line));

    /// <summary>An indented line belongs to the one above it.</summary>
    private static string Paragraph(string text) =>
        $"<p{(text.StartsWith(' ') ? " class=\"detail\"" : "")}>{Markup.Escape(text.TrimStart())}</p>";

    private static string Switch(ShapeGroup group) =>
        $"""<label><input type="checkbox" name="{group.Class}" checked>"""
        + $"""<i style="background: {group.Color}"></i>{group.Name}</label>""";

    /// <summary>Hides a group while its switch is off.</summary>
    private static string HidingRule(ShapeGroup group) =>
        $".matroids:has([name={group.Class}]:not(:checked)) .{group.Class} {{ display: none; }}";
}
