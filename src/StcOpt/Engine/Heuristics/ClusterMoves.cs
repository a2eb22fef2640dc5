using StcOpt.Engine.Kernels;
using StcOpt.Graphs;

namespace StcOpt.Engine.Heuristics;

/// <summary>The move for cluster deletion takes a vertex to another cluster, and may turn out one member that is not its neighbour.</summary>
internal sealed class ClusterMoves : IAnnealable
{
    private const int SmallCluster = 16;

    private readonly Kernel _kernel;
    private readonly Graph _graph;
    private readonly SeededRandom _random;
    private readonly int[] _clusterOf;
    private readonly Tally[] _clusters;
    private readonly Tally[] _seen;
    private readonly List<int> _seenClusters = [];
    private readonly Stack<int> _emptyClusters = new();

    // Two large clusters share many edges, and a merge that has failed still does after they have grown.
    private readonly HashSet<(int Mover, int Anchor)> _triedMerges = [];

    // The members of each cluster form a ring.
    private readonly int[] _next;
    private readonly int[] _previous;

    public ClusterMoves(Kernel kernel, SeededRandom random)
    {
        (_kernel, _graph, _random) = (kernel, kernel.Graph, random);
        _clusterOf = [.. Enumerable.Range(0, kernel.VertexCount)];
        (_next, _previous) = ([.. _clusterOf], [.. _clusterOf]);
        _clusters = Array.ConvertAll(_clusterOf, vertex => new Tally { Count = 1, MemberXor = vertex });
        _seen = new Tally[kernel.VertexCount];
    }

    public long Weight { get; private set; }

    public bool[] Snapshot() => [.. _graph.Edges().Select(edge => _clusterOf[edge.Source] == _clusterOf[edge.Target])];

    public void AddIfFree(int edge, bool isWanted)
    {
        int mover = _graph.Source(edge), anchor = _graph.Target(edge);
        if (_clusters[_clusterOf[mover]].Count > _clusters[_clusterOf[anchor]].Count)
            (mover, anchor) = (anchor, mover);
        int count = _clusters[_clusterOf[mover]].Count;
        if (_clusterOf[mover] == _clusterOf[anchor])
            return;
        if (_clusters[_clusterOf[anchor]].Count > SmallCluster && !_triedMerges.Add((_clusterOf[mover], _clusterOf[anchor])))
            return;
        long gain = 0;
        for (int i = 0; i < count; i++, mover = _next[mover])
        {
            if (WeightToCluster(mover, anchor) is not { } weight)
                return;
            gain += weight;
        }

        Weight += gain;
        for (int next; count > 0; count--, mover = next)
        {
            next = _next[mover];
            Leave(mover);
            Join(mover, anchor);
        }
    }

    public void Move(int vertex, double temperature)
    {
        TallyNeighbours(vertex);
        int home = _clusterOf[vertex], anchor = -1, evicted = -1;
        long chosen = _seen[home].Weight;
        bool isLeaving = _seen[home].Count > 0 && Metropolis.Accepts(-chosen, temperature, _random);
        chosen = isLeaving ? 0 : chosen;
        for (int i = 0, offset = _random.Next(_seenClusters.Count); i < _seenClusters.Count; i++)
        {
            int cluster = _seenClusters[(i + offset) % _seenClusters.Count], strangers = _clusters[cluster].Count - _seen[cluster].Count;
            if (cluster == home || strangers > 1 || _seen[cluster].Weight + 16 * temperature < chosen)
                continue;
            int stranger = strangers == 0 ? -1 : _clusters[cluster].MemberXor ^ _seen[cluster].MemberXor;
            long gain = _seen[cluster].Weight - (stranger < 0 ? 0 : WeightToCluster(stranger, stranger).GetValueOrDefault());
            if (Metropolis.Accepts(gain - chosen, temperature, _random))
                (isLeaving, anchor, evicted, chosen) = (true, _seen[cluster].AnyMember, stranger, gain);
        }

        Weight += chosen - _seen[home].Weight;
        foreach (int cluster in _seenClusters)
            _seen[cluster] = default;
        if (!isLeaving)
            return;
        Leave(vertex);
        Join(vertex, anchor);
        if (evicted < 0)
            return;
        Leave(evicted);
        Join(evicted, -1);
    }

    private void TallyNeighbours(int vertex)
    {
        ReadOnlySpan<int> neighbours = _graph.Neighbours(vertex), edges = _graph.IncidentEdges(vertex);
        _seenClusters.Clear();
        for (int slot = 0; slot < neighbours.Length; slot++)
        {
            ref Tally seen = ref _seen[_clusterOf[neighbours[slot]]];
            if (seen.Count++ == 0)
                _seenClusters.Add(_clusterOf[neighbours[slot]]);
            seen.MemberXor ^= seen.AnyMember = neighbours[slot];
            seen.Weight += _kernel.Weights[edges[slot]];
        }
    }

    /// <summary>The weight of the vertex's edges to the other members of the anchor's cluster, or null if one is missing.</summary>
    private long? WeightToCluster(int vertex, int anchor)
    {
        long weight = 0;
        for (int left = _clusters[_clusterOf[anchor]].Count, member = anchor; left > 0; left--, member = _next[member])
        {
            if (member == vertex)
                continue;
            int edge = _graph.FindEdge(vertex, member);
            if (edge < 0)
                return null;
            weight += _kernel.Weights[edge];
        }

        return weight;
    }

    private void Leave(int vertex)
    {
        (_next[_previous[vertex]], _previous[_next[vertex]]) = (_next[vertex], _previous[vertex]);
        _clusters[_clusterOf[vertex]].MemberXor ^= vertex;
        if (--_clusters[_clusterOf[vertex]].Count == 0)
            _emptyClusters.Push(_clusterOf[vertex]);
    }

    /// <summary>Puts the vertex into the anchor's cluster, or into an empty one if the anchor is -1.</summary>
    private void Join(int vertex, int anchor)
    {
        int cluster = _clusterOf[vertex] = anchor < 0 ? _emptyClusters.Pop() : _clusterOf[anchor];
        (_previous[vertex], _next[vertex]) = anchor < 0 ? (vertex, vertex) : (anchor, _next[anchor]);
        _next[_previous[vertex]] = _previous[_next[vertex]] = vertex;
        _clusters[cluster].MemberXor ^= vertex;
        _clusters[cluster].Count++;
    }

    /// <summary>A set of vertices in brief. Where two sets differ in one vertex, their XORs name it.</summary>
    private struct Tally
    {
        public int Count;
        public int MemberXor;
        public int AnyMember;
        public long Weight;
    }
}
