using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StcOpt.Engine.Kernels;

namespace StcOpt.Engine.Bounds;

/// <summary>
/// Moves mass between the stars of one vertex (pairwise Frank-Wolfe) to minimise the weighted squares of its items'
/// <i>loads</i>. A load is what the item asks for less what the stars give it, but at least a floor.
/// </summary>
internal sealed class MixtureBalancer(int maxItems)
{
    private readonly SmallSort _sort = new();
    private readonly double[] _directions = Lanes.Padded<double>(maxItems);
    private readonly int[] _firsts = new int[8 * Bits.Words(maxItems)];
    private double[] _starPrices = [];
    private int[] _ranking = [];

    /// <summary>By item, what it asks for less what it is given.</summary>
    public double[] Shortfalls { get; } = Lanes.Padded<double>(maxItems);

    public double[] Weights { get; } = Lanes.Padded<double>(maxItems);

    public double[] Floors { get; } = Lanes.Padded<double>(maxItems);

    /// <summary>By item, what holding it is worth to a star: the objective's slope.</summary>
    public double[] Prices { get; } = Lanes.Padded<double>(maxItems);

    public long Work { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetItem(int item, double shortfall, double weight, double floor)
    {
        Shortfalls[item] = shortfall;
        Weights[item] = weight;
        Floors[item] = floor;
    }

    /// <summary>Gives the first items the weight 1, and counts only their shortfalls, not their surpluses.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ResetItems(int count)
    {
        for (int first = 0; first < count; first += 8)
        {
            Weights.Put(first, Vector512<double>.One);
            Floors.Put(first, default);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PriceItems(int count)
    {
        for (int first = 0; first < count; first += 8)
            Prices.Put(first, Weights.At(first) * Vector512.MaxNative(Shortfalls.At(first), Floors.At(first)));
    }

    /// <summary>Prices every star, which the other steps rely on, and returns the highest price.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double PriceStars(ref StarMixture mixture)
    {
        if (_ranking.Length <= mixture.Count)
            (_starPrices, _ranking) = (new double[2 * mixture.Count + 8], new int[2 * mixture.Count + 8]);
        double best = 0;
        for (int index = 0; index < mixture.Count; index++)
            best = double.MaxNative(best, _starPrices[index] = Lanes.Sum(Prices, mixture.Star(index)));
        Work += mixture.Count * (1 + mixture.Star(0).Length);
        return best;
    }

    /// <summary>Adds a star without mass. Beyond a reserve of such stars, the cheapest go.</summary>
    public void AddStar(ref StarMixture mixture, ReadOnlySpan<ulong> star, double price, int reserve)
    {
        while (mixture.Count > reserve)
        {
            int cheapest = -1, idle = 0;
            for (int index = 0; index < mixture.Count; index++)
            {
                if (mixture.Mass(index) == 0 && (idle++ == 0 || _starPrices[index] < _starPrices[cheapest]))
                    cheapest = index;
            }

            if (idle <= reserve + (mixture.Count - idle) / 2)
                break;
            mixture.RemoveAt(cheapest);
            _starPrices[cheapest] = _starPrices[mixture.Count];
        }

        _starPrices[mixture.Count] = price;
        mixture.Add(star, 0);
    }

    /// <summary>Pairs the dearest stars with the cheapest that have mass. Returns the mass moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Rebalance(ref StarMixture mixture)
    {
        double[] starPrices = _starPrices;
        int[] ranking = _ranking;
        double cheapest = double.MaxValue;
        for (int index = 0; index < mixture.Count; index++)
            cheapest = double.MinNative(cheapest, starPrices[index] + 1e300 * (mixture.Mass(index) > 0 ? 0 : 1));
        int count = 0;
        for (int index = 0; index < mixture.Count; index++)
        {
            double price = starPrices[count] = starPrices[index];
            ranking[count] = index;
            count += mixture.Mass(index) > 0 | price > cheapest ? 1 : 0;
        }

        ReadOnlySpan<int> order = count == 2 ? starPrices[0] < starPrices[1] ? [0, 1] : [1, 0] : _sort.Order(starPrices.AsSpan(0, count));
        double moved = 0;
        for (int low = 0, high = count - 1; low < high && starPrices[order[high]] - starPrices[order[low]] > 1e-9; low++)
        {
            int from = ranking[order[low]], to = ranking[order[high]];
            ref double source = ref mixture.Mass(from);
            if (source == 0)
                continue;
            double mass = Transfer(mixture.Star(from), mixture.Star(to), source);
            source -= mass;
            mixture.Mass(to) += mass;
            moved += mass;
            high -= source > 0 ? 1 : 0;
        }

        Work += 2 * count;
        return moved;
    }

    /// <summary>Moves mass from one star to another by a Newton step that never overshoots. Returns the mass moved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Transfer(ReadOnlySpan<ulong> from, ReadOnlySpan<ulong> to, double available)
    {
        Vector512<double> slopes = default, curvatures = default;
        (double[] shortfalls, double[] weights, double[] floors, double[] prices) = (Shortfalls, Weights, Floors, Prices);
        (double[] directions, int[] firsts) = (_directions, _firsts);
        ReadOnlySpan<byte> leaving = MemoryMarshal.AsBytes(from), entering = MemoryMarshal.AsBytes(to);
        int count = 0;
        for (int start = 0; start < from.Length; start += 8)
        {
            for (ulong changed = DifferingBytes(from, to, start); changed != 0; changed &= changed - 1, count++)
            {
                int block = 8 * start + BitOperations.TrailingZeroCount(changed), first = firsts[count] = 8 * block;
                Vector512<double> direction = Lanes.Ones(entering[block]) - Lanes.Ones(leaving[block]);
                directions.Put(8 * count, direction);
                slopes += direction * prices.At(first);

                // An item bends the objective if its shortfall counts anywhere along the move.
                Vector512<double> now = shortfalls.At(first), then = now - direction * available;
                Vector512<double> counts = Vector512.GreaterThan(Vector512.MaxNative(now, then), floors.At(first));
                curvatures += Vector512.ConditionalSelect(counts, direction * direction * weights.At(first), default);
            }
        }

        Work += 8 + 2 * count;
        double slope = Vector512.Sum(slopes);
        if (!(slope > 0))
            return 0;
        double mass = double.MinNative(slope / Vector512.Sum(curvatures), available);
        for (int i = 0; i < count; i++)
        {
            Vector512<double> left = shortfalls.At(firsts[i]) - directions.At(8 * i) * mass;
            shortfalls.Put(firsts[i], left);
            prices.Put(firsts[i], weights.At(firsts[i]) * Vector512.MaxNative(left, floors.At(firsts[i])));
        }

        return mass;
    }

    /// <summary>A bit for each byte that differs, in the eight words from the start. One loop over those is mispredicted once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong DifferingBytes(ReadOnlySpan<ulong> one, ReadOnlySpan<ulong> other, int start)
    {
        ulong differing = 0;
        for (int word = Math.Min(one.Length, start + 8) - 1; word >= start; word--)
        {
            Vector128<byte> bytes = Vector128.CreateScalar(one[word] ^ other[word]).AsByte();
            differing = differing << 8 | (~Vector128.Equals(bytes, default).ExtractMostSignificantBits() & 255);
        }

        return differing;
    }
}
