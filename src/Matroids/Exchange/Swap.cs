namespace Matroids.Exchange;

/// <summary>A partner that an <see cref="ExchangeSearch"/> found.</summary>
/// <param name="Partner">An element, <see cref="Sink"/> or <see cref="Nothing"/>.</param>
/// <param name="Handle">The search's own note of where it found the partner. It gets it back with the swap.</param>
/// <param name="SecondHandle">Another such note.</param>
internal readonly record struct Swap(int Partner, int Handle = 0, int SecondHandle = 0)
{
    /// <summary>As a partner: the set accepts the element and gives up nothing.</summary>
    public const int Sink = -1;

    /// <summary>As a partner: there is none.</summary>
    public const int Nothing = -2;

    public static Swap None => new(Nothing);

    public static Swap ToSink => new(Sink);

    public bool IsNone => Partner == Nothing;

    public bool IsSink => Partner == Sink;

    /// <summary>True if the partner is an element.</summary>
    public bool HasElement => Partner >= 0;
}
