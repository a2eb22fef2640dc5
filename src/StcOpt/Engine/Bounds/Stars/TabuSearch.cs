using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using StcOpt.Engine.Kernels;
using StcOpt.Graphs;

namespace StcOpt.Engine.Bounds;

/// <summary>
/// Local search for a dear star. A move pushes in the slot that gains most over those it displaces, and the displaced
/// stay out for a while. Every slot's gain is kept up to date, sixteen at a time. One instance serves one thread.
/// </summary>
internal sealed class TabuSearch(int maxDegree, SeededRandom random)
{
    /// <summary>Prices are scaled to sum to this, so that gains lie within twice it.</summary>
    private const int Range = 1 << 28;

    /// <summary>Taken off the gain of a slot that may not enter.</summary>
    private const int Barred = 1 << 30;

    private const int Tenure = 4;

    private readonly int[] _gains = Lanes.Padded<int>(maxDegree);
    private readonly int[] _worths = Lanes.Padded<int>(maxDegree);
    private readonly int[] _charged = new int[maxDegree];
    private readonly ulong[] _current = new ulong[Bits.Words(maxDegree)];
    private readonly ulong[] _linked = new ulong[Bits.Words(maxDegree)];
    private readonly int[] _enteredAt = new int[maxDegree];
    private readonly (int Slot, int Until)[] _waiting = new (int, int)[2 * Tenure * 64];
    private readonly TermLists<int> _terms = new(maxDegree);
    private int _lanes;
    private int _value;
    private double _scale;

    public long Work { get; private set; }

    /// <summary>Takes the prices of a vertex's slots and then of its links.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(double[] prices, int degree, ReadOnlySpan<Link> links)
    {
        double total = 1e-30;
        foreach (double price in prices.AsSpan(0, degree + links.Length))
            total += Math.Abs(price);
        _scale = Range / total;
        _lanes = (degree + 15) & ~15;
        for (int first = 0; first < degree; first += 16)
        {
            Vector512<float> scaled = Vector512.Narrow(prices.At(first) * _scale, prices.At(first + 8) * _scale);
            Vector512<int> gains = Vector512.ConvertToInt32Native(scaled);
            _worths.Put(first, gains);
            Vector512<int> isUseful =
                Vector512.LessThan(Vector512<int>.Indices, Vector512.Create(degree - first)) & Vector512.GreaterThan(gains, default);
            _gains.Put(first, Vector512.ConditionalSelect(isUseful, gains, Vector512.Create(-Barred)));
        }

        _terms.Clear(links.IsEmpty ? 0 : degree);
        _linked.AsSpan(0, Bits.Words(degree)).Clear();
        for (int i = 0; i < links.Length; i++)
        {
            // A slot without a price only helps through its links.
            (_, int slot, int other) = links[i];
            _terms.Add(slot, other, double.ConvertToIntegerNative<int>(prices[degree + i] * _scale));
            _gains[slot] = _worths[slot];
            _gains[other] = _worths[other];
            _linked.AsSpan().Include(slot);
            _linked.AsSpan().Include(other);
        }

        Work += 8 + degree / 2 + 2 * links.Length;
    }

    /// <summary>
    /// Replaces the slots, which need not be a star, by the best star met. It stops at the first peak above
    /// <paramref name="enough"/>, or after so many steps down.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run(ReadOnlySpan<ulong> matrix, Span<ulong> slots, double enough, int stepsDown)
    {
        Span<ulong> current = _current.AsSpan(0, slots.Length);
        current.Clear();
        _value = 0;
        foreach (int slot in slots.Members())
        {
            if (_gains[slot] > -Barred / 2 && current.IsSubsetOf(matrix.Slice(slot * current.Length, current.Length)))
                Enter(matrix, current, slot, -Tenure);
        }

        current.CopyTo(slots);

        int best = int.MinValue, waiting = 0, moves = 0;
        for (int target = (int)Math.Min(enough * _scale, Range); moves < 4 * (stepsDown + _lanes); moves++)
        {
            int slot = Lanes.IndexOfMax(_gains, _lanes), dropped = Cheapest(current, moves);
            bool drops = dropped >= 0 && -_worths[dropped] > _gains[slot];
            if ((drops ? -_worths[dropped] : _gains[slot]) <= 0)
            {
                if (_value > best)
                {
                    best = _value;
                    current.CopyTo(slots);
                }

                if (best > target || stepsDown-- == 0 || (!drops && _gains[slot] < -Barred / 2))
                    break;
            }

            waiting = Release(waiting, moves);
            for (int word = 0; word < current.Length; word++)
            {
                ulong leaving = drops ? (word == dropped >> 6 ? 1UL << dropped : 0) : current[word] & ~matrix[slot * current.Length + word];
                for (ulong rest = leaving; rest != 0; rest &= rest - 1)
                {
                    int displaced = (word << 6) + BitOperations.TrailingZeroCount(rest);
                    Leave(matrix, current, displaced);
                    if (waiting < _waiting.Length)
                        _waiting[waiting++] = (displaced, moves + Tenure + random.Next(Tenure));
                }
            }

            if (!drops)
                Enter(matrix, current, slot, moves);
        }

        Work += moves * (6 + _lanes / 16);
    }

    /// <summary>
    /// Links may make a member worth less than nothing. This is the linked one of least worth that has not just entered, or -1.
    /// </summary>
    private int Cheapest(ReadOnlySpan<ulong> current, int now)
    {
        // A key holds the worth and then the slot, so that the least is found without a branch.
        const long None = 1L << 59;
        long least = None;
        for (int word = 0; word < current.Length; word++)
        {
            for (ulong rest = current[word] & _linked[word]; rest != 0; rest &= rest - 1)
            {
                int slot = (word << 6) + BitOperations.TrailingZeroCount(rest);
                long isRecent = (now - _enteredAt[slot] - Tenure) >> 31;
                long key = ((long)_worths[slot] << 16) + slot + (isRecent & 2 * None);
                least = Lanes.Min(least, key);
            }
        }

        return least == None ? -1 : (int)(least & 0xFFFF);
    }

    private int Release(int waiting, int now)
    {
        int kept = 0;
        foreach ((int slot, int until) in _waiting.AsSpan(0, waiting))
        {
            _waiting[kept] = (slot, until);
            int stays = (now - until) >>> 31;
            kept += stays;
            _gains[slot] += (1 - stays) * Barred;
        }

        return kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(ReadOnlySpan<ulong> matrix, Span<ulong> current, int slot, int now)
    {
        current.Include(slot);
        _enteredAt[slot] = now;
        _value += _charged[slot] = _worths[slot];
        _gains[slot] -= Barred;
        Shift(matrix.Slice(slot * current.Length, current.Length), slot, -_charged[slot], 1);
    }

    /// <summary>The slot stays barred.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Leave(ReadOnlySpan<ulong> matrix, Span<ulong> current, int slot)
    {
        current.Exclude(slot);
        _value -= _worths[slot];
        Shift(matrix.Slice(slot * current.Length, current.Length), slot, _charged[slot], -1);
    }

    /// <summary>Changes the gains of the slot's conflicts by an amount, and those of its linked partners by their terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Shift(ReadOnlySpan<ulong> row, int slot, int amount, int sign)
    {
        int[] gains = _gains;
        Lanes.AddOutside(gains, _lanes, row, amount);
        Work += 2 + _lanes / 32;
        for (int term = _terms.First(slot); term >= 0; term = _terms[term].Next)
        {
            gains[_terms[term].Partner] += sign * _terms[term].Value;
            _worths[_terms[term].Partner] += sign * _terms[term].Value;
        }
    }
}
