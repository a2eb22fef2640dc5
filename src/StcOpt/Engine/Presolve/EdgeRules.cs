using System.Numerics;
using StcOpt.Engine.Kernels;
using StcOpt.Problems;
using StcOpt.Recording;

namespace StcOpt.Engine.Presolve;

/// <summary>The rules that <see cref="EdgeRules"/> may use.</summary>
[Flags]
internal enum EdgeRule
{
    /// <summary>An edge that weighs as much as all its conflicts together is strong: swapping it in for them loses nothing.</summary>
    Outweighing = 1,

    /// <summary>
    /// An edge is weak if it conflicts with an edge that is as heavy and has no conflict that it lacks: that edge can
    /// take its place in any labelling. Such an edge has no conflict at its far end, so the test is local to a vertex.
    /// </summary>
    Domination = 2,

    All = Outweighing | Domination,
}

/// <summary>Decides edges of a kernel that is no clustering, so that some labelling that is optimal among those that agree with the given labels still does.</summary>
internal sealed class EdgeRules
{
    private const long Unknown = long.MaxValue / 2;
    private const long MaxWork = 15_000_000;

    private readonly Kernel _kernel;
    private readonly Label[] _labels;
    private readonly Queue<int> _queue = new();
    private readonly bool[] _isQueued;
    private readonly ulong[] _open;
    private readonly long _heaviest;

    // For each end of each edge, at least the weight of its open conflicts there, or more than its own weight.
    // Edges only ever leave, so an old entry stays safe.
    private readonly long[] _conflictWeights;
    private long _work;
    private long _finds;

    /// <param name="kernel">The kernel.</param>
    /// <param name="labels">Changed in place. No open edge may conflict with a strong one.</param>
    public EdgeRules(Kernel kernel, Label[] labels)
    {
        _kernel = kernel;
        _labels = labels;
        _heaviest = kernel.Addable is null ? 0 : kernel.Weights.DefaultIfEmpty().Max();
        _isQueued = new bool[kernel.VertexCount];
        _open = new ulong[Bits.Words(kernel.MaxDegree)];
        _conflictWeights = new long[2 * kernel.EdgeCount];
        Array.Fill(_conflictWeights, Unknown);

        // A large kernel is numbered outwards, and the rules fit first at its fringe.
        for (int vertex = kernel.VertexCount - 1; vertex >= 0; vertex--)
            Enqueue(vertex);
    }

    /// <summary>Hears of each step, where a proof is asked for.</summary>
    public PresolveSteps? Steps { get; init; }

    /// <summary>Makes an open edge strong, and its conflicts weak.</summary>
    private void Take(int edge)
    {
        Steps?.Strong(edge);
        Decide(edge, Label.Strong);
        foreach (int vertex in (ReadOnlySpan<int>)[_kernel.Graph.Source(edge), _kernel.Graph.Target(edge)])
        {
            ReadOnlySpan<int> edges = _kernel.Graph.IncidentEdges(vertex);
            int slot = _kernel.SlotOf(edge, vertex);
            if (_conflictWeights[_kernel.Graph.FirstArc(vertex) + slot] == 0)
                continue;
            _work += edges.Length;
            for (int other = 0; other < edges.Length; other++)
            {
                if (_labels[edges[other]] == Label.Open && !_kernel.Neighbourhoods.AreCompatible(vertex, slot, other))
                    Decide(edges[other], Label.Weak);
            }
        }
    }

    /// <summary>Applies the rules while they fit, within a budget of work that grows with what they find.</summary>
    public void Apply(SolveContext context, EdgeRule rules = EdgeRule.All)
    {
        long workLimit = Math.Min(100_000 + 100L * _kernel.EdgeCount, MaxWork);

        // A huge kernel is copied only for many finds.
        long workPerFind = _kernel.EdgeCount > _kernel.Settings.HugeEdges ? 40 : 200;
        bool HasBudget() => _work < Math.Min(workLimit, 1_000_000 + workPerFind * _finds);
        for (int step = 1; HasBudget() && (step % 1024 != 0 || !context.ShouldStop) && _queue.TryDequeue(out int vertex); step++)
        {
            _isQueued[vertex] = false;
            Visit(vertex, rules);
        }
    }

    private void Visit(int vertex, EdgeRule rules)
    {
        ReadOnlySpan<int> neighbours = _kernel.Graph.Neighbours(vertex), edges = _kernel.Graph.IncidentEdges(vertex), mates = _kernel.MateSlots(vertex);
        Span<ulong> open = _open.AsSpan(0, Bits.Words(edges.Length));
        _kernel.OpenSlots(vertex, _labels, open);
        _work += edges.Length;
        bool isAlone = open.Size() == 1;
        long hubDominator = 0;
        foreach (int slot in open.Members())
        {
            if (_labels[edges[slot]] != Label.Open)
                continue;
            long weight = _kernel.Weights[edges[slot]], there = _conflictWeights[_kernel.Graph.FirstArc(neighbours[slot]) + mates[slot]];
            ref long here = ref _conflictWeights[_kernel.Graph.FirstArc(vertex) + slot];
            if (here != 0)
            {
                here = isAlone ? 0 : ConflictWeight(vertex, slot, open, weight);
                _finds += here == 0 ? 1 : 0;
                if (here == 0)
                    Enqueue(neighbours[slot]);
            }

            bool outweighs = here + there <= weight && (rules & EdgeRule.Outweighing) != 0;
            if (outweighs && (here + there == 0 || MayStepIn(edges[slot])))
            {
                Take(edges[slot]);
                open.Exclude(slot);
            }
            else if (there == 0 && (rules & EdgeRule.Domination) != 0)
            {
                bool isHub = _kernel.Neighbourhoods.IsHub(vertex);
                if (!isHub && MayStepIn(edges[slot]))
                    RemoveDominated(vertex, slot, open);
                else if (isHub && weight > hubDominator && MayStepIn(edges[slot]))
                    RemoveDominatedAtHub(vertex, slot, open, hubDominator = weight);
            }
        }
    }

    /// <summary>In STC+ only an edge that never needs a pair added can take the place of others at no cost.</summary>
    private bool MayStepIn(int edge) => IsPlain(edge, _kernel.Graph.Source(edge)) && IsPlain(edge, _kernel.Graph.Target(edge));

    private bool IsPlain(int edge, int vertex) =>
        _kernel.Addable is null || (_work < 2 * MaxWork && _kernel.HasPlainConflicts(edge, vertex, ref _work));

    /// <summary>A test that needs no walk round the hub: each of the edge's pairs has one wedge, which is not worth it.</summary>
    private bool IsPlainAtHub(int end) => _kernel.Addable is null || (_kernel.Graph.Degree(end) == 1 && _heaviest <= _kernel.Addable.Cost);

    private long ConflictWeight(int vertex, int slot, ReadOnlySpan<ulong> open, long limit)
    {
        ReadOnlySpan<ulong> matrix = _kernel.Neighbourhoods.Matrix(vertex);
        if (matrix.IsEmpty)
            return Unknown;
        long sum = 0;
        for (int word = 0; word < open.Length; word++)
        {
            for (ulong conflicts = open[word] & ~matrix[slot * open.Length + word]; conflicts != 0; conflicts &= conflicts - 1)
            {
                int other = (word << 6) + BitOperations.TrailingZeroCount(conflicts);
                if (other != slot && (sum += _kernel.Weights[_kernel.Graph.IncidentEdges(vertex)[other]]) > limit)
                    return Unknown;
            }
        }

        return sum;
    }

    private void RemoveDominated(int vertex, int slot, Span<ulong> open)
    {
        ReadOnlySpan<int> edges = _kernel.Graph.IncidentEdges(vertex);
        ReadOnlySpan<ulong> matrix = _kernel.Neighbourhoods.Matrix(vertex), partners = matrix.Slice(slot * open.Length, open.Length);
        _work += edges.Length;
        foreach (int other in open.Members())
        {
            if (other == slot || partners.Has(other) || _labels[edges[other]] != Label.Open || _kernel.Weights[edges[other]] > _kernel.Weights[edges[slot]])
                continue;
            ulong extraPartners = 0;
            for (int word = 0; word < open.Length && extraPartners == 0; word++)
                extraPartners = matrix[other * open.Length + word] & open[word] & ~partners[word];

            // In STC+ the other edge might be strong beside its conflicts, which the one that steps in cannot.
            if (extraPartners != 0 || !IsPlain(edges[other], vertex))
                continue;
            open.Exclude(other);
            Steps?.Dominate(edges[slot], edges[other]);
            Decide(edges[other], Label.Weak);
        }
    }

    /// <summary>Without a matrix only the edges in no triangle are tried. They conflict with every other edge at the hub.</summary>
    private void RemoveDominatedAtHub(int hub, int slot, ReadOnlySpan<ulong> open, long weight)
    {
        ReadOnlySpan<int> neighbours = _kernel.Graph.Neighbours(hub), edges = _kernel.Graph.IncidentEdges(hub);
        _work += 4L * edges.Length;
        foreach (int other in open.Members())
        {
            if (other != slot && _labels[edges[other]] == Label.Open && _kernel.Weights[edges[other]] <= weight
                && IsPlainAtHub(neighbours[other]) && !IsInTriangle(hub, neighbours[other]))
            {
                Steps?.Dominate(edges[slot], edges[other]);
                Decide(edges[other], Label.Weak);
            }
        }
    }

    private bool IsInTriangle(int hub, int neighbour)
    {
        foreach (int third in _kernel.Host.Neighbours(neighbour))
        {
            _work++;
            if (third != hub && _kernel.Host.AreAdjacent(third, hub))
                return true;
        }

        return false;
    }

    private void Decide(int edge, Label label)
    {
        _labels[edge] = label;
        _finds++;
        Enqueue(_kernel.Graph.Source(edge));
        Enqueue(_kernel.Graph.Target(edge));
    }

    private void Enqueue(int vertex)
    {
        if (!_isQueued[vertex])
            _queue.Enqueue(vertex);
        _isQueued[vertex] = true;
    }
}
