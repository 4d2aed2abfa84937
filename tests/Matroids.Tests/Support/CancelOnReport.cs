namespace Matroids.Tests;

/// <summary>Cancels a solver at its first report of progress.</summary>
internal sealed class CancelOnReport(CancellationTokenSource source) : IProgress<SolveProgress>
{
    public void Report(SolveProgress value) => source.Cancel();
}
