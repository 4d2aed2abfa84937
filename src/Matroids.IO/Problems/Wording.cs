using Matroids.IO.Text;

namespace Matroids.IO.Problems;

/// <summary>What an answer says, with each option under the name that its caller knows.</summary>
internal static class Wording
{
    public static string Headline(Answer answer) => answer.Solution.Summary.First();

    /// <summary>The answer, the chosen rows, the reasons, any advice, and what was read.</summary>
    public static IEnumerable<string> Summary(Answer answer, Caller caller) =>
        [
            .. answer.Solution.Summary,
            .. Listing.Of(answer),
            .. answer.Solution.Reasons,
            .. answer.Solution.Advice.Select(advice => OptionNames.For(caller, advice)),
            ReadingLine.Of(answer.Formulation),
        ];

    public static IEnumerable<string> Notes(Answer answer, Caller caller) =>
        answer.Remarks.Select(note => OptionNames.For(caller, note));
}
