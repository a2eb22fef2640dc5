using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace StcOpt.Engine.Kernels;

/// <summary>
/// Vector arithmetic on the entries that a bit set selects. Nothing is range-checked, so the arrays come from <see cref="Padded"/>.
/// Code that depends on the processor is not compiled ahead of time, and unoptimised it is very slow. So its hot methods
/// ask for <see cref="MethodImplOptions.AggressiveOptimization"/>.
/// </summary>
internal static class Lanes
{
    /// <summary>An array with an entry for every bit of a set of so many members.</summary>
    public static T[] Padded<T>(int count) => new T[64 * Bits.Words(count + 1)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<T> At<T>(this T[] values, int index) =>
        Vector512.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (uint)index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Put<T>(this T[] values, int index, Vector512<T> lanes) =>
        lanes.StoreUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (uint)index);

    /// <summary>All ones in the lanes whose bit is clear, for the lowest eight bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<long> Clear8(ulong bits) =>
        Vector512.Equals(Vector512.Create(unchecked((long)bits)) & Vector512.Create(1L, 2, 4, 8, 16, 32, 64, 128), Vector512<long>.Zero);

    /// <summary>The same for sixteen bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<int> Clear16(int bits) => Vector512.Equals(
        Vector512.Create(bits) & Vector512.Create(1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 1024, 2048, 4096, 8192, 16384, 32768),
            Vector512<int>.Zero);

    /// <summary>The lanes whose bit is set, and zero elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<T> Keep<T>(ulong bits, Vector512<T> lanes) =>
        Vector512.ConditionalSelect(Clear8(bits).As<long, T>(), Vector512<T>.Zero, lanes);

    /// <summary>Without a branch, which the processor could not predict.</summary>
    public static long Min(long one, long other) => other + ((one - other) & ((one - other) >> 63));

    /// <summary>1 in the lanes whose bit is set, and 0 elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Ones(byte bits) => Keep(bits, Vector512<double>.One);

    /// <summary>The sum of the set's entries, which are of eight bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Sum<T>(T[] values, ReadOnlySpan<ulong> set)
        where T : struct, INumber<T>
    {
        Vector512<T> sum = default, other = default;
        for (int word = 0; word < set.Length; word++)
        {
            ulong bits = set[word];
            for (int index = word << 6; bits != 0; index += 32, bits >>= 32)
            {
                sum += Keep(bits, values.At(index)) + Keep(bits >> 8, values.At(index + 8));
                other += Keep(bits >> 16, values.At(index + 16)) + Keep(bits >> 24, values.At(index + 24));
            }
        }

        return Vector512.Sum(sum + other);
    }

    /// <summary>Adds an amount to those of the first entries that are not in the set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddOutside(int[] values, int count, ReadOnlySpan<ulong> set, int amount)
    {
        ref ushort bits = ref Unsafe.As<ulong, ushort>(ref MemoryMarshal.GetReference(set));
        Vector512<int> amounts = Vector512.Create(amount);
        for (int first = 0; first < count; first += 16)
        {
            Vector512<int> before = values.At(first);
            values.Put(first, Vector512.ConditionalSelect(Clear16(Unsafe.Add(ref bits, first >> 4)), before + amounts, before));
        }
    }

    /// <summary>Where the largest of the first entries stands. Their number is rounded up to a multiple of sixteen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexOfMax(int[] values, int count)
    {
        Vector512<int> most = values.At(0), places = Vector512<int>.Indices, next = places;
        for (int first = 16; first < count; first += 16)
        {
            next += Vector512.Create(16);
            places = Vector512.ConditionalSelect(Vector512.GreaterThan(values.At(first), most), next, places);
            most = Vector512.Max(most, values.At(first));
        }

        Vector256<int> half = Vector256.Max(most.GetLower(), most.GetUpper());
        Vector128<int> quarter = Vector128.Max(half.GetLower(), half.GetUpper());
        quarter = Vector128.Max(quarter, Vector128.Shuffle(quarter, Vector128.Create(2, 3, 0, 1)));
        int top = Math.Max(quarter[0], quarter[1]);
        return places[BitOperations.TrailingZeroCount(Vector512.Equals(most, Vector512.Create(top)).ExtractMostSignificantBits())];
    }
}
