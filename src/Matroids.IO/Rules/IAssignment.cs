namespace Matroids.IO.Rules;

/// <summary>A day or an option for each member of an independent set, as a number that stands for it.</summary>
internal interface IAssignment
{
    /// <summary>"day" or "option".</summary>
    string Name { get; }

    /// <summary>True when what is shown is the number itself.</summary>
    bool IsNumeric { get; }

    /// <summary>What each member is given, in their order.</summary>
    long[] Assign(int[] independent);

    string Show(long given);

    /// <summary>The number of what is shown as <paramref name="text"/>, if the element may have it.</summary>
    long? Read(int element, string text);
}
