namespace Matroids.IO.Rules;

/// <summary>Days in a row, ends included.</summary>
internal readonly record struct Stretch(long First, long Last);

/// <summary>A day or an option for each member of an independent set, as a number that stands for it.</summary>
internal interface IAssignment
{
    /// <summary>"day" or "option".</summary>
    string Name { get; }

    /// <summary>True when what is shown is the number itself.</summary>
    bool IsNumeric { get; }

    /// <summary>Under times=, how many members may be given the same. Else null, and each has its own.</summary>
    long? Sharing => null;

    /// <summary>What each member is given, in their order.</summary>
    long[] Assign(int[] independent);

    string Show(long given);

    /// <summary>
    /// The number of what is shown as <paramref name="text"/>. It may be null if the element cannot have it.
    /// </summary>
    long? Read(int element, string text);

    bool Allows(int element, long given);

    /// <summary>The days that the element may have, if days are what is given.</summary>
    Stretch? WindowOf(int element) => null;

    /// <summary>The options that the element may have, if options are what is given. One may be repeated.</summary>
    int[]? OptionsOf(int element) => null;
}
