using StcOpt.Engine.Bounds;
using StcOpt.Engine.Kernels;

namespace StcOpt.Engine.Tree;

/// <summary>Epochs of cuts and dives, and exact search once those stall. It ends when fixing leaves a much smaller kernel.</summary>
internal sealed class RootSchedule(Subproblem part) : Schedule(part)
{
    private readonly ExactSearch _search = new(part);
    private readonly Payoff _dives = new(0.3 * part.Kernel.TypicalWeight);
    private readonly Payoff _patches = new(0.3 * part.Kernel.Settings.PatchHope * part.Kernel.TypicalWeight);
    private Fixings? _fixings;
    private double _fixedAt = double.PositiveInfinity;
    private long _diveCredit;
    private long _diveWork;
    private bool _hasDiveFailed;

    private bool MayPatch => Settings.UsesPatches && _hasDiveFailed && !Part.Origin.IsPatch && !Part.Origin.IsBranch
        && Part.Kernel.Addable is null && Part.Kernel.EdgeCount >= Settings.MinEdgesForPatches;

    protected override IEnumerable<Pause> Stages()
    {
        foreach (Pause pause in Opening())
            yield return pause;

        // The mixtures of large stars violate many cycles that other mixtures of the same values would not.
        int firstCycles = (Part.Origin.Depth == 0 ? 1 : 0) + (int)Math.Pow(Part.MeasureStars() / Settings.CycleStarSize, 2);
        for (int epoch = 0, stalls = 0; ; epoch++)
        {
            if (IsShortOfMemory())
            {
                Part.Shed();
                foreach (Pause pause in Converge(Settings.RoundsAfterCuts, Settings.FinalLag, Settings.UsesRounding))
                    yield return pause;
                continue;
            }

            (long start, double gap, double estimate, double level) = (Part.Work, Gap, Descent.Estimate, Descent.Level);
            foreach (Pause pause in Cut(usesCycles: epoch >= firstCycles))
                yield return pause;

            // A proof that is catching up with the estimate is progress too, beyond the little that it always lags.
            double gain = Math.Max(estimate - Descent.Estimate, level - Descent.Level - Settings.CutLag * Unit / 4);
            UpdateFixings();
            long epochWork = Part.Work - start;
            for (_diveCredit += (long)(Settings.DiveShare * epochWork); _diveCredit > 0 && Settings.UsesDives && !ShouldRestrict();)
            {
                ImproveOnCredit();
                yield return default;
            }

            if (ShouldRestrict())
            {
                Part.Restrict(Labels(Part.Target), Part.Target);
                yield break;
            }

            foreach (Pause pause in epoch == 0 && Part.MaySplitIntoRegions ? SearchRegions() : [])
                yield return pause;
            if (Descent.Lag > Settings.FinalLag * Math.Abs(Gap))
                Descent.Sharpen();
            if (!IsSmallAndNearlyClosed() && ((epoch == 0 && firstCycles == 1) || CutsPay(gain, gap, firstCycles)))
                continue;

            // Exact search gets ever more of the work while the cuts yield little.
            double share = Math.Min(Settings.SearchGrowth * ++stalls, Settings.MaxSearchShare);
            _diveCredit += (long)(Settings.DiveShare * share * epochWork / 2);
            foreach (Pause pause in _search.Run(Labels, (long)(share * epochWork)))
                yield return pause;
        }
    }

    /// <summary>A first labelling, the relaxation without cuts, and a dive.</summary>
    private IEnumerable<Pause> Opening()
    {
        if (Settings.UsesGreed)
            Part.Greed();
        yield return default;
        bool packsRows = Settings.UsesRowPacking && Part.Origin.Relaxation is null && Part.Kernel.Addable is null && IsDense();
        Part.StartRelaxation(isEmpty: packsRows);
        foreach (Pause pause in packsRows ? PackRows() : [])
            yield return pause;
        int minRounds = Part.Kernel.EdgeCount > Settings.HugeEdges ? Settings.FirstRoundsOfHuge : 1;
        foreach (Pause pause in Converge(Settings.FirstRounds, Settings.FirstLag, Settings.UsesRounding, minRounds))
            yield return pause;
        if (Settings.UsesDives && Part.Origin.FailedDives == 0 && !IsShortOfMemory())
            Dive();
        yield return default;
    }

    private IEnumerable<Pause> PackRows()
    {
        var packing = new RowPacking(Part.Tightener.Relaxation, Part.Origin.Random);
        for (int sweep = 1; sweep <= Settings.PackingSweeps; sweep++)
        {
            Part.Pack(packing);
            if (sweep % 4 == 0 && Settings.UsesRounding)
                Part.Round();
            yield return default;
        }
    }

    /// <summary>Odd sets are cheap and settle sparse networks. Cycles are dearer and reach further into dense cores.</summary>
    private IEnumerable<Pause> Cut(bool usesCycles)
    {
        // New cuts set the multipliers back, so they wait while sweeps alone have much to gain.
        bool waits = Descent.Lag > Math.Max(Settings.FinalLag * Gap, Settings.CutLag * Unit);
        int rounds = waits ? 0 : usesCycles ? Settings.CycleRounds : Settings.OddSetRounds;
        for (int round = 0; round < rounds && NeedsCuts(); round++)
        {
            if (Separate(wantsOddSets: !usesCycles || round % Settings.RoundsPerOddSets == 0, usesCycles) == 0)
                break;
            for (int sweep = 0; sweep < Settings.RoundsBetweenCuts; sweep++)
            {
                Part.Sweep();
                yield return default;
            }

            if (Descent.IsProofDue)
                Part.Prove();
        }

        foreach (Pause pause in Converge(Settings.RoundsAfterCuts, Settings.FinalLag))
            yield return pause;
    }

    /// <summary>
    /// Runs the fewest rounds, and more until what sweeps might still gain is a small part of the gap. It ends on a proof.
    /// </summary>
    private IEnumerable<Pause> Converge(int maxRounds, double tolerance, bool roundsValues = false, int minRounds = 1)
    {
        for (int round = 1; round <= maxRounds; round++)
        {
            Part.Sweep();
            bool proves = Descent.IsProofDue || round == maxRounds;
            if (proves)
                Part.Prove();
            yield return default;

            // The first values of STC+ are dear to round, and far too strong.
            if (roundsValues && int.IsPow2(round) && (round >= 4 || Part.Kernel.Addable is null))
            {
                Part.Round();
                yield return default;
            }

            bool mayClose = Gap + Descent.Lag / Settings.ClosingLag < 0;
            bool mayEnd = proves && round >= minRounds && Descent.Rounds > 1 && !mayClose;
            if (mayEnd && Descent.Lag - Descent.Unsearched < tolerance * Math.Max(Gap, Unit))
                break;
        }
    }

    private IEnumerable<Pause> SearchRegions()
    {
        for (Part.FindRegions(); Part.Regions!.IsWorthwhile;)
        {
            Part.AdvanceRegions();
            yield return default;
        }

        Part.DropRegions();
    }

    private void UpdateFixings()
    {
        if (!Settings.UsesFixing || Descent.Level - Part.Target >= Settings.FixingProgress * _fixedAt)
            return;
        _fixings = Part.Fixings(Part.Target);
        _fixedAt = Descent.Level - Part.Target;
    }

    /// <summary>A dive or some patches, whichever has lately paid better. Patches get the work of the last dive.</summary>
    private void ImproveOnCredit()
    {
        (long start, long before) = (Part.Work, Part.Weight);
        bool patches = MayPatch && _patches.Rate >= _dives.Rate;
        if (patches)
            Part.Patch(_diveWork);
        else
            Dive();
        (patches ? _patches : _dives).Note(Part.Weight - before, Part.Work - start);
        (patches ? _dives : _patches).Note();
        double maxFatigue = Gap > Settings.PromisingGap * Unit ? Settings.WideGapFatigue : Settings.MaxDiveFatigue;
        _diveCredit -= (long)((Part.Work - start) * Math.Min(1 + Settings.DiveFatigue * Part.Origin.FailedDives, maxFatigue));
    }

    private void Dive()
    {
        (long start, long before) = (Part.Work, Part.Weight);
        Part.Dive();
        _diveWork = Part.Work - start;
        _hasDiveFailed |= Part.Weight == before;
    }

    private Label[] Labels(long floor) => _fixings?.Labels(floor) ?? new Label[Part.Kernel.EdgeCount];

    private bool ShouldRestrict() => Part.MayNest && IsWorthANewKernel(Labels(Part.Target));

    private bool NeedsCuts() =>
        Gap > -Settings.ClosingMargin * Unit && Descent.Unsearched < Settings.CutUnsearched * Math.Abs(Gap) + 0.1 * Unit;

    /// <summary>Where cycles must wait, stars are large and a branching gains much, so cuts have more to beat.</summary>
    private bool CutsPay(double gain, double gapBefore, int firstCycles) =>
        Gap > 0 && gain > (1 - Settings.Stalled) * Math.Min(gapBefore, Settings.PromisingGap * Unit) * Math.Clamp(firstCycles, 1, 3);

    private bool IsSmallAndNearlyClosed() => Gap > 0 && Gap < Settings.SmallGap * Unit && Part.Kernel.EdgeCount < Settings.SmallPartEdges;

    /// <summary>
    /// Whether the first labelling has large stars. Where it holds most edges, they are near cliques, and easy to search.
    /// </summary>
    private bool IsDense() => Part.Weight < Settings.NearCliqueShare * Part.Kernel.TotalWeight
        && Part.Kernel.StarSize(Array.ConvertAll(Part.Strong, strong => strong ? 1.0 : 0)) >= Settings.DenseStarSize;

    /// <summary>Shedding frees little in a small part.</summary>
    private bool IsShortOfMemory() => Part.Kernel.EdgeCount > Settings.SmallPartEdges && MemoryPressure.Exceeds(Settings.MemoryShare);
}
