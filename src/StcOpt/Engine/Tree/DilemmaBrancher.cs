using StcOpt.Engine.Bounds;
using StcOpt.Engine.Kernels;
using StcOpt.Graphs;
using StcOpt.Problems;

namespace StcOpt.Engine.Tree;

/// <summary>The candidates of MaxSTC and cluster deletion: dilemmas, ranked by the weight on their two sides.</summary>
internal sealed class DilemmaBrancher(Relaxation relaxation, Label[] labels) : Brancher<Dilemma>(relaxation.Kernel)
{
    private readonly double[] _values = relaxation.Values();

    // Trials leave out the other edges, which on a dense kernel are most. Many nodes make no trial.
    private readonly Lazy<bool[]> _isInStar = new(relaxation.EdgesInStars);

    /// <summary>Dilemmas where there is much undecided weight. A size is the geometric mean of the two sides' weights.</summary>
    protected override List<(Dilemma Choice, double Size)> Candidates(SeededRandom random)
    {
        Graph graph = Kernel.Graph;
        double[] worth = new double[_values.Length], doubts = new double[Kernel.VertexCount], scores = new double[_values.Length];
        for (int edge = 0; edge < worth.Length; edge++)
        {
            worth[edge] = Kernel.Weights[edge] * _values[edge];
            scores[edge] = (1 + Kernel.Weights[edge]) * (1e-6 + _values[edge] * (1 - _values[edge]));
            doubts[graph.Source(edge)] += scores[edge];
            doubts[graph.Target(edge)] += scores[edge];
        }

        var search = new DilemmaSearch(Kernel, labels, worth);
        int[] open = [.. Enumerable.Range(0, worth.Length).Where(edge => labels[edge] == Label.Open)];
        IEnumerable<Dilemma> ofEdges =
            open.OrderByDescending(edge => scores[edge] * Math.Sqrt(doubts[graph.Source(edge)] * doubts[graph.Target(edge)]))
            .Select(search.OfEdge).Where(dilemma => dilemma.Second.Length > 0).Take(Settings.Candidates);
        IEnumerable<Dilemma> atVertices =
            Enumerable.Range(0, doubts.Length).OrderByDescending(vertex => doubts[vertex]).Take(Settings.Candidates)
            .Select(vertex => search.AtVertex(vertex, Settings.DilemmaStarts, random)).Where(dilemma => dilemma.First.Length > 0);
        List<(Dilemma, double)> candidates = [.. ofEdges.Select(dilemma => Sized(dilemma, Settings.SingleEdgeBonus)),
            .. atVertices.Select(dilemma => Sized(dilemma, 1))];
        AddWork(10L * worth.Length + search.Work);
        return candidates;

        (Dilemma, double) Sized(Dilemma dilemma, double bonus) =>
            (dilemma, Math.Sqrt(bonus * search.WorthOf(dilemma.First) * search.WorthOf(dilemma.Second)));
    }

    protected override double Try(Dilemma? choice, bool isFirst, SeededRandom random, SolveContext context)
    {
        Label[] own = choice?.Case(labels, isFirst) ?? labels;
        bool[] isInStar = _isInStar.Value;
        int[] edges = [.. Enumerable.Range(0, own.Length).Where(edge => own[edge] == Label.Open && isInStar[edge])];
        Kernel kernel = Kernel.Restrict(edges);
        if (!kernel.TryBuildNeighbourhoods(context))
            return 0;
        Relaxation copy = new WarmStart(relaxation, [edges]).For(0, kernel, random);
        copy.SetStep(Settings.BranchStep);
        copy.Tolerance = 1e-3;
        copy.Sweep(Settings.ProbeSweeps, context);
        AddWork(copy.Work + 60L * edges.Length);
        return copy.Estimate(context);
    }

    protected override Dilemma Orient(Dilemma choice) => choice.First.Max(edge => _values[edge]) >= choice.Second.Max(edge => _values[edge])
        ? choice
        : new Dilemma(choice.Second, choice.First);
}
