using System.Numerics;
using StcOpt.Engine.Kernels;

namespace StcOpt.Engine.Bounds;

/// <summary>
/// Covers weights with independent sets, each of which pays all its members one amount. A clique meets each set at most
/// once, so the amounts bound every clique among the vertices that are paid in full.
/// </summary>
internal sealed unsafe class ColourCover(int maxVertices)
{
    private readonly int[] _members = new int[maxVertices];

    /// <summary>By vertex, the weight to cover. It is used up.</summary>
    public long[] Unpaid { get; } = Lanes.Padded<long>(maxVertices);

    public long Work { get; private set; }

    /// <summary>Spends at most the slack, and returns what it spent. The vertices that are paid in full leave the set.</summary>
    public long Cover(ulong* rows, int words, ulong* left, long slack)
    {
        if (words == 1)
            return CoverOneWord(rows, left, slack);
        if (words == 2)
            return CoverTwoWords(rows, left, slack);
        ulong* free = stackalloc ulong[words];
        long cost = 0, steps = 0;
        fixed (long* unpaid = Unpaid)
        fixed (int* members = _members)
        {
            for (int firstWord = 0; cost < slack && firstWord < words;)
            {
                if (left[firstWord] == 0)
                {
                    firstWord++;
                    continue;
                }

                for (int word = firstWord; word < words; word++)
                    free[word] = left[word];
                int size = 0;
                long least = slack - cost;
                for (int word = firstWord; word < words; word++)
                {
                    for (ulong rest = free[word]; rest != 0;)
                    {
                        int vertex = members[size++] = (word << 6) + BitOperations.TrailingZeroCount(rest);
                        ulong* row = rows + vertex * words;
                        rest &= (rest - 1) & ~row[word];
                        for (int later = word + 1; later < words; later++)
                            free[later] &= ~row[later];
                        least = Lanes.Min(least, unpaid[vertex]);
                    }
                }

                cost += least;
                steps += 2 + (size * (words - firstWord + 1) >> 2);
                for (int i = 0; i < size; i++)
                    left[members[i] >> 6] ^= ((unpaid[members[i]] -= least) == 0 ? 1UL : 0) << members[i];
            }
        }

        Work += steps;
        return cost;
    }

    private long CoverOneWord(ulong* rows, ulong* set, long slack)
    {
        ulong left = *set;
        long cost = 0, steps = 0;
        fixed (long* unpaid = Unpaid)
        {
            while (left != 0 && cost < slack)
            {
                ulong members = 0;
                long least = slack - cost;
                for (ulong free = left; free != 0; steps++)
                {
                    int vertex = BitOperations.TrailingZeroCount(free);
                    members |= 1UL << vertex;
                    free &= (free - 1) & ~rows[vertex];
                    least = Lanes.Min(least, unpaid[vertex]);
                }

                cost += least;
                for (; members != 0; members &= members - 1)
                {
                    int vertex = BitOperations.TrailingZeroCount(members);
                    left ^= ((unpaid[vertex] -= least) == 0 ? 1UL : 0) << vertex;
                }
            }
        }

        Work += steps;
        *set = left;
        return cost;
    }

    /// <summary>Takes the members from both words in one loop, whose end is then the only branch to mispredict.</summary>
    private long CoverTwoWords(ulong* rows, ulong* set, long slack)
    {
        (ulong low, ulong high) = (set[0], set[1]);
        long cost = 0, steps = 0;
        fixed (long* unpaid = Unpaid)
        fixed (int* members = _members)
        {
            while ((low | high) != 0 && cost < slack)
            {
                int size = 0, words = low == 0 ? 1 : 2;
                long least = slack - cost;
                for (ulong freeLow = low, freeHigh = high; (freeLow | freeHigh) != 0;)
                {
                    int first = BitOperations.TrailingZeroCount(freeLow), isHigh = first >> 6;
                    int vertex = members[size++] = first + (BitOperations.TrailingZeroCount(freeHigh) & -isHigh);
                    freeLow &= unchecked(freeLow - 1) & ~rows[2 * vertex];
                    freeHigh &= (freeHigh - (uint)isHigh) & ~rows[2 * vertex + 1];
                    least = Lanes.Min(least, unpaid[vertex]);
                }

                cost += least;
                steps += 2 + (size * (words + 1) >> 2);
                for (int i = 0; i < size; i++)
                {
                    int vertex = members[i];
                    ulong isPaid = (unpaid[vertex] -= least) == 0 ? 1UL : 0, isHigh = (uint)vertex >> 6;
                    low ^= (isPaid & ~isHigh) << vertex;
                    high ^= (isPaid & isHigh) << vertex;
                }
            }
        }

        Work += steps;
        (set[0], set[1]) = (low, high);
        return cost;
    }
}
