using StcOpt.Engine.Bounds;
using StcOpt.Engine.Kernels;
using StcOpt.Graphs;
using StcOpt.Problems;

namespace StcOpt.Engine.Tree;

/// <summary>The steps that a <see cref="Schedule"/> may take.</summary>
internal sealed partial class Subproblem
{
    public void Greed() => Run(Stage.Greed, () => _search.Greed(_origin.Hint, _context));

    /// <summary>
    /// Continues the inherited relaxation, if there is one. Otherwise it starts from a guess, or without loads if rows are to
    /// supply them.
    /// </summary>
    public void StartRelaxation(bool isEmpty)
    {
        (SeededRandom random, double step) = (_origin.Random, Kernel.Settings.FirstStep);
        _origin.Relaxation?.SetStep(Kernel.Settings.BranchStep);
        _descent = _origin.Relaxation?.Resume(random) ?? (Kernel.Addable is null
            ? new Tightener(isEmpty ? new(Kernel, step, random) : Relaxation.Cold(Kernel, random), random)
            : new ClawTightener(ClawRelaxation.Cold(Kernel, Strong, random), random));
        _origin = _origin with { Relaxation = null, Hint = null };
    }

    /// <summary>For when the cases stand for the whole kernel.</summary>
    public void DropRelaxation()
    {
        _otherWork += Descent.Work;
        _descent = null;
    }

    /// <summary>Frees the branches, and the cuts too if that is not enough. The bound that they have proven stays.</summary>
    public void Shed()
    {
        DropCases();
        if (MemoryPressure.Exceeds(Kernel.Settings.MemoryShare))
            Descent.DropCuts();
    }

    private void DropCases()
    {
        _otherWork += Cases?.Work ?? 0;
        Cases = null;
    }

    public void Pack(RowPacking packing) => Run(Stage.RowPacking, () =>
    {
        long before = packing.Work;
        packing.Sweep(_context);
        Bound = Math.Min(Bound, packing.Bound());
        Record?.NoteRows(packing, Kernel);
        _otherWork += packing.Work - before;
    });

    public void Sweep() => Run(Stage.Relaxation, () => Descent.Sweep(_context));

    public void Prove() => Run(Stage.Proofs, () =>
    {
        Descent.Prove(_context);
        Record?.NoteBound(Tightener.Proof);
    });

    public void Round() => Run(Stage.Rounding, () => _search.Round(Descent.Relaxation, _context));

    public void Dive() => Improve(Stage.Dives, () => _search.Dive(Descent.Relaxation, _context));

    public void Patch(long work) => Improve(Stage.Patches, () =>
    {
        (bool[][] labellings, long spent) = PatchSearch.Run(Tightener.Relaxation, Strong, work, _origin.Random, _context);
        Array.ForEach(labellings, labelling => _incumbent.Merge(labelling, _context));
        _otherWork += spent;
    });

    private void Improve(Stage stage, Action attempt) => Run(stage, () =>
    {
        long before = Weight;
        attempt();
        _origin = _origin with { FailedDives = Weight > before ? 0 : _origin.FailedDives + 1 };
    });

    /// <summary>The size of the stars, as first measured here or above. Fixing shortens them, but not what they mean for cuts.</summary>
    public double MeasureStars()
    {
        double size = _origin.StarSize ?? Kernel.StarSize(Descent.Relaxation.Values());
        _origin = _origin with { StarSize = size };
        return size;
    }

    /// <summary>Returns the number of new inequalities.</summary>
    public int Separate(bool cycles)
    {
        int added = 0;
        Run(cycles ? Stage.Cycles : Stage.OddSets, () => added = cycles ? Tightener.AddCycles(_context) : Descent.AddCuts(_context));
        Record?.NoteCuts(Tightener.Relaxation.Cuts);
        return added;
    }

    /// <summary>The reduced costs by the latest proof, as far as fixing against the floor needs them, or dives do.</summary>
    public Fixings Fixings(long floor)
    {
        Fixings? fixings = null;
        Run(Stage.Fixing, () =>
        {
            long workAhead = Math.Max(Kernel.Settings.RoundsAfterFixing * Descent.RoundWork, Work / 2);
            fixings = Descent.Fix(floor, _origin.IsNode ? 0 : Kernel.TypicalWeight, workAhead, _context);
            Record?.NoteFixings(Tightener.Proof);
            if (!_origin.IsNode)
                _search.LearnCosts(fixings.Costs, fixings.Scale);
        });
        return fixings!;
    }

    /// <summary>Replaces the cases by the kernel without the weak edges, which no labelling heavier than the floor uses.</summary>
    public void Restrict(Label[] labels, long floor) =>
        Run(Stage.Fixing, () => Split(labels, floor, null), labels.AsSpan().Count(Label.Weak));

    /// <summary>The same in two branches.</summary>
    public void Branch(Label[] labels, long floor, Fork fork) => Run(Stage.Branching, () => Split(labels, floor, fork));

    public Fork ChooseFork(Label[] labels, double gap)
    {
        Fork? fork = null;
        Run(Stage.Branching, () =>
        {
            bool needsGrowth = !_origin.IsNode;
            fork = Descent is ClawTightener claws
                ? new ToggleBrancher(claws.Relaxation, labels).Choose(gap, needsGrowth, _origin.Random, _context)
                : new DilemmaBrancher(Tightener.Relaxation, labels).Choose(gap, needsGrowth, _origin.Random, _context);
            _otherWork += fork.Work;
        });
        return fork!;
    }

    /// <summary>The parts that fixing leaves log their own stages.</summary>
    public void AdvanceCases() => Run(Cases?.IsBranching == true ? Stage.Branching : null, () =>
    {
        if (Cases?.Advance(_turn with { Cutoff = Target }, _context) is { } better)
            _incumbent.Merge(better, _context);
    });

    /// <summary>Splits the kernel into regions by the latest proof.</summary>
    public void FindRegions() => Run(Stage.Regions, () =>
    {
        var origin = new Origin(_origin.Random)
        {
            Depth = _origin.Depth + 1,
            EdgesAbove = _origin.EdgesAbove + Kernel.EdgeCount,
            Watcher = _origin.Watcher,
            Scope = _origin.Scope,
        };
        Regions = new RegionSearch(Kernel, Absorption.Ends(Tightener.Relaxation, Tightener.Proof, _context), _incumbent, origin);
    });

    public void AdvanceRegions() => Run(Stage.Regions, () =>
    {
        Regions!.Advance(_turn.Work, _context with { Stages = null });
        Bound = Math.Min(Bound, Regions.Bound);
        Record?.Offer(Regions.Proof());
    });

    public void DropRegions()
    {
        _otherWork += Regions?.Work ?? 0;
        Regions = null;
    }

    public void RunCpSat(Label[] labels, long work) => Run(Stage.CpSat, () =>
    {
        if (!KernelModel.Fits(Kernel))
            return;
        (bool[]? strong, long bound) = KernelModel.Solve(
            Descent, labels, Target, (double)work / Kernel.Settings.WorkPerCpSatSecond, _context);
        if (strong is not null)
            _incumbent.Offer(strong);
        Bound = Math.Min(Bound, bound);
        _otherWork += work;
    });
}
