namespace Matroids.IO.Text;

/// <summary>Walks text that is not laid out in lines, such as GML and DOT, knowing where it is for messages.</summary>
internal sealed class CharReader(string text, string name)
{
    /// <summary>What is read past the end. No text holds it: <see cref="Encodings"/> refuses zero bytes.</summary>
    public const char End = '\0';

    private int openBrackets;

    /// <summary>What messages call the text.</summary>
    public string Name => name;

    public int Length => text.Length;

    /// <summary>The offset of the next character.</summary>
    public int Position { get; private set; }

    /// <summary>The line of the next character, from 1.</summary>
    public int LineNumber { get; private set; } = 1;

    public char Peek(int ahead = 0) => Position + ahead < text.Length ? text[Position + ahead] : End;

    public char Take()
    {
        char next = Peek();
        if (next == '\n')
            LineNumber++;
        if (next != End)
            Position++;
        return next;
    }

    public bool TryTake(char wanted)
    {
        if (Peek() != wanted)
            return false;
        Take();
        return true;
    }

    /// <summary>Takes two characters if both are as given, and else neither.</summary>
    public bool TryTake(char first, char second)
    {
        if (Peek() != first || Peek(1) != second)
            return false;
        Take();
        Take();
        return true;
    }

    public string TakeWhile(Func<char, bool> wanted)
    {
        int start = Position;
        while (Peek() != End && wanted(Peek()))
            Take();
        return text[start..Position];
    }

    public void SkipWhiteSpace()
    {
        while (char.IsWhiteSpace(Peek()))
            Take();
    }

    public void SkipToLineEnd()
    {
        while (Peek() is not ('\n' or End))
            Take();
    }

    /// <summary>Counts one more open bracket. The limit keeps a recursive reader within its stack.</summary>
    public void EnterBrackets()
    {
        openBrackets++;
        if (openBrackets > Limits.Nesting)
            throw Fault($"brackets are nested deeper than the limit of {Limits.Nesting}");
    }

    public void LeaveBrackets() => openBrackets--;

    /// <summary>A fault on the given line, or by default on the current one.</summary>
    public InputException Fault(string cause, int? line = null) => new(name, line ?? LineNumber, cause);
}
