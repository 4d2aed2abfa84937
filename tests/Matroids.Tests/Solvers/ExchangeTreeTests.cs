namespace Matroids.Tests;

/// <summary>The binary search tree that finds exchanges, beside a plain list of what its slots hold.</summary>
public class ExchangeTreeTests
{
    private const int Size = 30;
    private const int Steps = 60;
    private const int Vacant = -1;

    [Fact]
    public void An_exchange_tree_follows_its_changes()
    {
        Make.Trials(300, random =>
        {
            var matroid = Zoo.OfAny(["graphic", "binary", "interval"], random, Size).Matroid;
            List<int> basis = [.. matroid.Basis()];
            List<int> memberInSlot = [.. basis];
            var tree = Internals.CircuitTree(matroid, [.. basis]);

            for (int step = 0; step < Steps; step++)
            {
                int entering = random.Next(Size);
                if (basis.Contains(entering))
                    continue;

                int slot = tree.Find(entering);

                Assert.Equal(memberInSlot.FindIndex(member => CanExchange(member, entering)), slot);
                if (slot >= 0)
                    Exchange(slot, entering, refillSlot: !random.OneIn(4));
            }

            bool CanExchange(int leaving, int entering) =>
                leaving != Vacant && matroid.IsIndependent([.. basis.Except([leaving]), entering]);

            void Exchange(int slot, int entering, bool refillSlot)
            {
                int leaving = memberInSlot[slot];
                basis[basis.IndexOf(leaving)] = entering;
                memberInSlot[slot] = refillSlot ? entering : Vacant;

                tree.Delete(slot);
                tree.Update([leaving], [entering]);
                if (refillSlot)
                    tree.Replace(slot, entering);
            }
        });
    }
}
