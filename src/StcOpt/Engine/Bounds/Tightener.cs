using StcOpt.Graphs;
using StcOpt.Problems;

namespace StcOpt.Engine.Bounds;

/// <summary>The <see cref="Descent"/> of the neighbourhood bound, for MaxSTC and cluster deletion.</summary>
internal sealed class Tightener : Descent
{
    private const long MaxWorkPerSlot = 1L << 32;

    private readonly CutRounds _cuts;

    public Tightener(Relaxation relaxation, SeededRandom random, bool isCold = true)
        : base(relaxation, isCold)
    {
        Relaxation = relaxation;
        _cuts = new CutRounds(relaxation, random);
    }

    public override Relaxation Relaxation { get; }

    /// <summary>The latest proof, which need not be the best.</summary>
    public ProvenBound Proof => field ??= new(Relaxation);

    public override long Work => Relaxation.Work + _cuts.Work;

    public override bool HasCycles => Relaxation.Cuts.Links.Count > 0;

    public override int AddCuts(SolveContext context) => Loosen(_cuts.Run(context));

    /// <summary>Returns the number of new cycle inequalities.</summary>
    public int AddCycles(SolveContext context) =>
        Loosen(_cuts.RunCycles(Math.Max((long)(Settings.CycleEffort * RoundWork), 100_000), context));

    public override void DropCuts()
    {
        if (Relaxation.Cuts.All.Count == 0)
            return;
        Relaxation.Cuts.Set([]);
        Relaxation.RecountDemands();
        Loosen(1);
    }

    public override void Sweep(SolveContext context)
    {
        Relaxation.MendRaces();
        base.Sweep(context);
    }

    public override void Prove(SolveContext context)
    {
        (long start, long sweepWork) = (Relaxation.Work, WorkSinceProof);
        Proof.Update(Relaxation.ProofBudget, context);
        long work = Relaxation.Work - start;
        NoteProof(Proof.Total, Proof.Scale, work);
        Unsearched = (double)Proof.Unsearched / Proof.Scale;

        // Dense neighbourhoods get deeper searches while those are cheap, or once they are what holds the bound up.
        if (Unsearched > Settings.UnsearchedLag * Lag || (Proof.Unsearched > 0 && 2 * work < sweepWork))
            Relaxation.ProofBudget = Math.Min(Settings.ProofGrowth * Relaxation.ProofBudget, MaxWorkPerSlot);
    }

    public override Fixings Fix(long floor, long leastCost, long workAhead, SolveContext context)
    {
        long needed = Proof.Total - (floor + 1) * Proof.Scale + 1, least = leastCost * Proof.Scale;
        long limit = Pays(needed, workAhead) ? needed : 0;
        if (limit < least && Pays(least / 2, Settings.DiveShare / 2 * workAhead))
            limit = least;
        return new Fixings(Proof.Total, Proof.Scale, ReducedCosts.Of(Relaxation, Proof, limit, context));

        bool Pays(long cost, double ahead)
        {
            long before = Relaxation.Work;
            double share = ReducedCosts.ShareReaching(Relaxation, Proof, cost, context);
            double work = (Relaxation.Work - before) * Math.Max(1, (double)Relaxation.Kernel.EdgeCount / ReducedCosts.SampleSize);
            return share >= Settings.PromisingFixing && work <= share * ahead;
        }
    }

    public override void Sharpen()
    {
        base.Sharpen();
        Array.Clear(Relaxation.IsSettled);
    }
}
