using StcOpt.Engine.Bounds;
using StcOpt.Engine.Kernels;
using StcOpt.Problems;

namespace StcOpt.Engine.Tree;

/// <summary>
/// The <see cref="ReducedCosts"/> of one proof. An edge that would drop its bound to a floor is weak in every heavier labelling.
/// </summary>
internal sealed class Fixings
{
    private readonly long _total;

    /// <param name="tightener">One whose proof is of the present multipliers.</param>
    /// <param name="floor">The costs are worked out as far as fixing against this needs them, if that has a chance.</param>
    /// <param name="leastCost">Or to this weight, if that is more and would save the dives enough.</param>
    /// <param name="workAhead">The work of which a smaller kernel would save its share.</param>
    /// <param name="context">Limits.</param>
    public Fixings(Tightener tightener, long floor, long leastCost, long workAhead, SolveContext context)
    {
        _total = tightener.Proof.Total;
        Scale = tightener.Proof.Scale;
        Relaxation relaxation = tightener.Relaxation;
        long limit = Pays(Room(floor) + 1, workAhead) ? Room(floor) + 1 : 0;
        if (limit < leastCost * Scale && Pays(leastCost * Scale / 2, relaxation.Kernel.Settings.DiveShare / 2 * workAhead))
            limit = leastCost * Scale;
        Costs = ReducedCosts.Of(relaxation, tightener.Proof, limit, context);

        bool Pays(long cost, double ahead)
        {
            long before = relaxation.Work;
            double share = ReducedCosts.ShareReaching(relaxation, tightener.Proof, cost, context);
            double work = (relaxation.Work - before) * Math.Max(1, (double)relaxation.Kernel.EdgeCount / ReducedCosts.SampleSize);
            return share >= relaxation.Kernel.Settings.PromisingFixing && work <= share * ahead;
        }
    }

    public Fixings(CoverBound proof) => (_total, Scale, Costs) = (proof.Total, proof.Scale, proof.ReducedCosts());

    /// <summary>The number of units in a weight of 1.</summary>
    public long Scale { get; }

    /// <summary>By edge, in the proof's units.</summary>
    public long[] Costs { get; }

    public Label[] Labels(long floor)
    {
        long room = Room(floor);
        return Array.ConvertAll(Costs, cost => cost > room ? Label.Weak : Label.Open);
    }

    private long Room(long floor) => _total - (floor + 1) * Scale;
}
