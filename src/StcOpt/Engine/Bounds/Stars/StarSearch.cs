using System.Runtime.InteropServices;
using StcOpt.Engine.Kernels;

namespace StcOpt.Engine.Bounds;

/// <summary>
/// Finds the heaviest <i>star</i> of a vertex: a set of its edges that are pairwise compatible, so a clique in its neighbourhood.
/// Weights are by item (see <see cref="Relaxation.ItemCount"/>). One instance serves one thread.
/// </summary>
internal sealed class StarSearch(Kernel kernel, Neighbourhoods neighbourhoods, CutPool? cuts = null)
{
    private readonly CliqueSearch _cliques = new(Math.Min(kernel.MaxDegree, Neighbourhoods.MaxMatrixDegree));
    private readonly ulong[] _open = new ulong[Bits.Words(kernel.MaxDegree) + 1];
    private readonly int[] _star = new int[kernel.MaxDegree];
    private readonly int[] _found = new int[kernel.MaxDegree];
    private readonly int[] _positionsPlusOne = new int[kernel.MaxDegree];
    private readonly TermLists<long> _terms = new(kernel.MaxDegree);
    private readonly long[] _weights = new long[kernel.MaxDegree];
    private readonly int[] _firstLink = new int[kernel.MaxDegree + 1];
    private readonly List<int> _links = [];
    private ulong[] _matrix = [];
    private int[]? _slotPlusOne;
    private int _starSize;
    private long _ownWork;

    /// <summary>The slots of the heaviest star found, if it beat the floor; otherwise empty.</summary>
    public ReadOnlySpan<int> Star => _star.AsSpan(0, _starSize);

    /// <summary>The weight of <see cref="Star"/>, or the floor.</summary>
    public long Best { get; private set; }

    public long Work => _ownWork + _cliques.Work;

    /// <summary>Returns at least the floor and at least the weight of every star. That is tight unless the budget ran out.</summary>
    /// <param name="vertex">The centre.</param>
    /// <param name="weights">By item.</param>
    /// <param name="floor">Not negative. Stars up to this weight are of no interest.</param>
    /// <param name="budget">The work after which the search falls back on colouring bounds.</param>
    public long Run(int vertex, ReadOnlySpan<long> weights, long floor, long budget)
    {
        (Best, _starSize) = (floor, 0);
        _ownWork += weights.Length / 4;
        if (neighbourhoods.IsHub(vertex))
            return SearchHub(vertex, weights, budget);

        int degree = kernel.Graph.Degree(vertex);
        Span<ulong> open = _open.AsSpan(0, Bits.Words(degree));
        open.SetToFirst(degree);
        return SearchOpen(vertex, -1, weights, open, budget);
    }

    /// <summary>Looks at a hub for a star above the floor, from a slot on. It ends with the budget, and so proves nothing.</summary>
    public void Sample(int hub, ReadOnlySpan<long> weights, long floor, long budget, int firstSlot)
    {
        (Best, _starSize) = (floor, 0);
        LinkLaterPartners(hub, weights);
        long workLimit = Work + budget;
        for (int step = 0; step < weights.Length && Work < workLimit; step++)
        {
            int slot = (firstSlot + step) % weights.Length;
            if (Reach(slot, weights) > Best && LaterPartners(slot).Length <= Neighbourhoods.MaxMatrixDegree)
                SearchFrom(slot, weights, workLimit - Work);
        }
    }

    /// <summary>As <see cref="Run"/>, for the stars that hold <paramref name="slot"/>, not counting that slot's own weight.</summary>
    public long RunBeside(int vertex, int slot, ReadOnlySpan<long> weights, long floor, long budget)
    {
        (Best, _starSize) = (floor, 0);
        if (neighbourhoods.IsHub(vertex))
            return Math.Max(floor, SumOfPartners(vertex, slot, weights));

        Span<ulong> open = _open.AsSpan(0, Bits.Words(kernel.Graph.Degree(vertex)));
        neighbourhoods.Matrix(vertex).Slice(slot * open.Length, open.Length).CopyTo(open);
        return SearchOpen(vertex, slot, weights, open, budget);
    }

    private long SumOfPartners(int hub, int slot, ReadOnlySpan<long> weights)
    {
        ReadOnlySpan<int> neighbours = kernel.Graph.Neighbours(hub);
        long sum = 0;
        foreach (int candidate in kernel.Host.Neighbours(neighbours[slot]))
        {
            int partner = neighbours.BinarySearch(candidate);
            sum += partner >= 0 ? Math.Max(weights[partner], 0) : 0;
            _ownWork += 4;
        }

        return sum;
    }

    /// <summary>
    /// Searches the open slots. A link is a term of its two slots, or part of one's weight if the other is
    /// <paramref name="forced"/>.
    /// </summary>
    private long SearchOpen(int vertex, int forced, ReadOnlySpan<long> weights, Span<ulong> open, long budget)
    {
        ReadOnlySpan<Link> links = cuts is null ? [] : cuts.Links.At(vertex);
        int degree = weights.Length - links.Length;
        _terms.Clear(links.IsEmpty ? 0 : degree);
        if (!links.IsEmpty)
            weights[..degree].CopyTo(_weights);
        for (int i = 0; i < links.Length; i++)
        {
            (_, int slot, int other) = links[i];
            if (slot == forced || other == forced)
                _weights[slot + other - forced] += weights[degree + i];
            else if (open.Has(slot) && open.Has(other))
                _terms.Add(slot, other, weights[degree + i]);
        }

        _ownWork += links.Length;
        TermLists<long>? terms = _terms.IsEmpty ? null : _terms;
        long bound = _cliques.Run(neighbourhoods.Matrix(vertex), links.IsEmpty ? weights : _weights, open, Best, budget, terms);
        _cliques.Clique.CopyTo(_star);
        (Best, _starSize) = (_cliques.Best, _cliques.Clique.Length);
        return bound;
    }

    /// <summary>Every star has a first slot in degree order, and the rest lies among that slot's few later partners.</summary>
    private long SearchHub(int vertex, ReadOnlySpan<long> weights, long budget)
    {
        long workLimit = Work + budget, bound = Best;
        LinkLaterPartners(vertex, weights);
        for (int slot = 0; slot < weights.Length; slot++)
        {
            long reach = Reach(slot, weights);
            if (reach <= Best)
                continue;
            bool isTooDear = (Work > workLimit && reach <= bound) || Work > workLimit + 64L * _links.Count;
            bool isSkipped = isTooDear || LaterPartners(slot).Length > Neighbourhoods.MaxMatrixDegree;
            bound = Math.Max(bound, isSkipped ? reach : SearchFrom(slot, weights, workLimit - Work));
        }

        return bound;
    }

    private ReadOnlySpan<int> LaterPartners(int slot) => CollectionsMarshal.AsSpan(_links)[_firstLink[slot].._firstLink[slot + 1]];

    private long Reach(int slot, ReadOnlySpan<long> weights)
    {
        long reach = weights[slot];
        foreach (int partner in LaterPartners(slot))
            reach += weights[partner];
        return reach;
    }

    private void LinkLaterPartners(int vertex, ReadOnlySpan<long> weights)
    {
        ReadOnlySpan<int> neighbours = kernel.Graph.Neighbours(vertex);
        _slotPlusOne ??= new int[kernel.VertexCount];
        for (int slot = 0; slot < neighbours.Length; slot++)
            _slotPlusOne[neighbours[slot]] = weights[slot] > 0 ? slot + 1 : 0;
        _links.Clear();
        for (int slot = 0; slot < neighbours.Length; slot++)
        {
            ReadOnlySpan<int> higher = weights[slot] > 0 ? neighbourhoods.HigherNeighbours(neighbours[slot]) : [];
            _ownWork += higher.Length;
            foreach (int common in higher)
            {
                if (_slotPlusOne[common] > 0)
                    _links.Add(_slotPlusOne[common] - 1);
            }

            _firstLink[slot + 1] = _links.Count;
        }

        foreach (int neighbour in neighbours)
            _slotPlusOne[neighbour] = 0;
    }

    /// <summary>Searches the stars whose first slot this is.</summary>
    private long SearchFrom(int slot, ReadOnlySpan<long> weights, long budget)
    {
        ReadOnlySpan<int> members = LaterPartners(slot);
        FillMatrix(members, weights);
        Span<ulong> all = _open.AsSpan(0, Bits.Words(members.Length));
        all.SetToFirst(members.Length);
        long bound = weights[slot] + _cliques.Run(_matrix, _weights, all, Best - weights[slot], budget);
        if (weights[slot] + _cliques.Best > Best)
        {
            (Best, _starSize) = (weights[slot] + _cliques.Best, 0);
            foreach (int position in _cliques.Clique)
                _star[_starSize++] = members[position];
            _star[_starSize++] = slot;
        }

        return bound;
    }

    private void FillMatrix(ReadOnlySpan<int> members, ReadOnlySpan<long> weights)
    {
        int words = Bits.Words(members.Length);
        if (_matrix.Length < members.Length * words)
            _matrix = new ulong[2 * members.Length * words];
        Span<ulong> matrix = _matrix.AsSpan(0, members.Length * words);
        matrix.Clear();
        (int[] positionsPlusOne, int[] found) = (_positionsPlusOne, _found);
        for (int position = 0; position < members.Length; position++)
            (positionsPlusOne[members[position]], _weights[position]) = (position + 1, weights[members[position]]);
        for (int position = 0; position < members.Length; position++)
        {
            // The members among the partners are gathered without a branch, which the processor could not predict.
            ReadOnlySpan<int> partners = LaterPartners(members[position]);
            int count = 0;
            foreach (int partner in partners)
                count += (found[count] = positionsPlusOne[partner] - 1) >= 0 ? 1 : 0;
            foreach (int other in found.AsSpan(0, count))
            {
                matrix.Include(64 * words * position + other);
                matrix.Include(64 * words * other + position);
            }

            _ownWork += partners.Length;
        }

        foreach (int member in members)
            positionsPlusOne[member] = 0;
    }
}
