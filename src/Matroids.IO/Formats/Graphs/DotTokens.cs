using System.Text;
using Matroids.IO.Text;

namespace Matroids.IO.Formats.Graphs;

/// <summary>Cuts DOT into tokens, one ahead of the parser. A token is a name, quoted or not, or a symbol.</summary>
internal sealed class DotTokens
{
    private readonly CharReader text;

    /// <summary>The token ahead, without its quotes.</summary>
    private string token = "";

    private Kind kind;

    public DotTokens(CharReader text)
    {
        this.text = text;
        Advance();
    }

    private enum Kind
    {
        /// <summary>A name without quotes, which may be a keyword.</summary>
        Word,

        /// <summary>A name in quotes or angle brackets, which never is one.</summary>
        Quoted,

        Symbol,
        End,
    }

    public bool IsAtName => kind is Kind.Word or Kind.Quoted;

    public bool IsAtEnd => kind == Kind.End;

    /// <summary>True if this keyword, in any letter case, or this symbol is ahead.</summary>
    public bool IsAt(string wanted) => kind != Kind.Quoted && token.Equals(wanted, StringComparison.OrdinalIgnoreCase);

    public bool TryTake(string wanted)
    {
        if (!IsAt(wanted))
            return false;
        Advance();
        return true;
    }

    /// <summary>Takes a name, which may be several joined by +.</summary>
    public string TakeName()
    {
        var name = new StringBuilder();
        do
        {
            if (!IsAtName)
                throw Expected("a name");
            name.Append(token);
            Advance();
        } while (TryTake("+"));
        return name.ToString();
    }

    public InputException Expected(string what)
    {
        string found = IsAtEnd ? "the end of the file" : Words.Quote(token);
        return text.Fault($"{what} must stand here, not {found}");
    }

    private static bool IsWordCharacter(char character) =>
        char.IsAsciiLetterOrDigit(character) || character is '_' or '.' || !char.IsAscii(character);

    private void Advance()
    {
        SkipSpaceAndComments();
        kind = KindAhead();
        token = kind switch
        {
            Kind.Word => ReadWord(),
            Kind.Quoted when text.Peek() == '<' => ReadHtml(),
            Kind.Quoted => ReadString(),
            Kind.Symbol => ReadSymbol(),
            _ => "",
        };
    }

    private Kind KindAhead() =>
        text.Peek() switch
        {
            CharReader.End => Kind.End,
            '"' or '<' => Kind.Quoted,
            '-' when IsWordCharacter(text.Peek(1)) => Kind.Word,
            char first when IsWordCharacter(first) => Kind.Word,
            _ => Kind.Symbol,
        };

    private string ReadWord()
    {
        // The first character may be a minus sign.
        char first = text.Take();
        return first + text.TakeWhile(IsWordCharacter);
    }

    private string ReadSymbol()
    {
        if (text.TryTake('-', '-'))
            return "--";
        if (text.TryTake('-', '>'))
            return "->";
        return text.Take().ToString();
    }

    /// <summary>A string in quotes.</summary>
    private string ReadString()
    {
        int line = text.LineNumber;
        var inside = new StringBuilder();
        text.Take();
        while (!text.TryTake('"'))
        {
            char next = text.Take();
            if (next == CharReader.End)
                throw text.Fault("a quote is never closed", line);
            if (next == '\\')
                inside.Append(ReadEscape());
            else
                inside.Append(next);
        }
        return inside.ToString();
    }

    /// <summary>
    /// After a backslash: a quote is itself, a line ending is dropped, and all else keeps its backslash.
    /// </summary>
    private string ReadEscape()
    {
        if (text.TryTake('\r', '\n'))
            return "";
        char escaped = text.Take();
        return escaped switch
        {
            '"' => "\"",
            '\n' or CharReader.End => "",
            _ => $"\\{escaped}",
        };
    }

    /// <summary>HTML between angle brackets that pair up.</summary>
    private string ReadHtml()
    {
        int line = text.LineNumber;
        var inside = new StringBuilder();
        text.Take();
        int openBrackets = 1;
        while (true)
        {
            char next = text.Take();
            if (next == CharReader.End)
                throw text.Fault("an angle bracket is never closed", line);
            if (next == '<')
                openBrackets++;
            if (next == '>')
                openBrackets--;
            if (openBrackets == 0)
                return inside.ToString();
            inside.Append(next);
        }
    }

    private void SkipSpaceAndComments()
    {
        while (true)
        {
            text.SkipWhiteSpace();
            if (text.TryTake('#') || text.TryTake('/', '/'))
                text.SkipToLineEnd();
            else if (text.TryTake('/', '*'))
                SkipBlockComment();
            else
                return;
        }
    }

    private void SkipBlockComment()
    {
        int line = text.LineNumber;
        while (!text.TryTake('*', '/'))
        {
            if (text.Peek() == CharReader.End)
                throw text.Fault("a comment is never closed", line);
            text.Take();
        }
    }
}
