namespace StcOpt.Engine.Settings;

/// <summary>The engine's switches and tuning numbers. None of them bears on soundness.</summary>
internal sealed record EngineSettings
{
    /// <summary>These values, but for those that an experiment overrides.</summary>
    /// <exception cref="Problems.RefusalException">An override is malformed.</exception>
    public static EngineSettings Default => field ??= SettingOverrides.Parse(Environment.GetEnvironmentVariable(SettingOverrides.Variable));

    // Switches

    /// <summary>Whether presolve removes simplicial cliques and merges twins.</summary>
    public bool UsesVertexRules { get; init; } = true;

    /// <summary>Whether presolve decides outweighing and dominated edges.</summary>
    public bool UsesEdgeRules { get; init; } = true;

    /// <summary>Whether a part starts with a greedy labelling.</summary>
    public bool UsesGreed { get; init; } = true;

    /// <summary>Whether a dense part starts with a packing of rows.</summary>
    public bool UsesRowPacking { get; init; } = true;

    /// <summary>Whether the relaxation's values are rounded as they stand.</summary>
    public bool UsesRounding { get; init; } = true;

    /// <summary>Whether dives look for labellings.</summary>
    public bool UsesDives { get; init; } = true;

    /// <summary>Whether they take turns with patches that are labelled afresh.</summary>
    public bool UsesPatches { get; init; } = true;

    /// <summary>Whether odd-set and transitivity cuts tighten the bound.</summary>
    public bool UsesOddSets { get; init; } = true;

    /// <summary>Whether cycle inequalities tighten the bound.</summary>
    public bool UsesCycles { get; init; } = true;

    /// <summary>Whether edges are made weak by their reduced costs.</summary>
    public bool UsesFixing { get; init; } = true;

    /// <summary>Whether a loosely knit part is proven region by region.</summary>
    public bool UsesRegions { get; init; } = true;

    /// <summary>Whether the engine branches. Otherwise CP-SAT is the exact search.</summary>
    public bool UsesBranching { get; init; } = true;

    /// <summary>Whether CP-SAT closes what the engine cannot branch on.</summary>
    public bool UsesCpSat { get; init; } = true;

    // Memory and threads

    /// <summary>Vertices of higher degree keep no bit matrix of their neighbours.</summary>
    public int MaxMatrixDegree { get; init; } = 2048;

    /// <summary>A larger kernel is not copied for a small reduction, and is rounded in one pass.</summary>
    public int HugeEdges { get; init; } = 1_000_000;

    /// <summary>Beyond this share of the memory allowed, a part sheds its branches and cuts, and does not dive.</summary>
    public double MemoryShare { get; init; } = 0.6;

    /// <summary>The work between the first reports of progress. It doubles from turn to turn.</summary>
    public long FirstTurnWork { get; init; } = 100_000;

    /// <summary>The most work between two reports of progress.</summary>
    public long MaxTurnWork { get; init; } = 20_000_000;

    /// <summary>Parts up to this size get a thread each; larger ones get all threads in turn.</summary>
    public int SmallPartEdges { get; init; } = 6000;

    /// <summary>A relaxation takes one thread for this many edges.</summary>
    public int EdgesPerWorker { get; init; } = 1500;

    // Relaxation

    /// <summary>The proximal step of a cold start.</summary>
    public double FirstStep { get; init; } = 1;

    /// <summary>The step grows by this factor from round to round.</summary>
    public double StepGrowth { get; init; } = 1.4;

    /// <summary>The longest step. Beyond it the multipliers would freeze short of their optimum.</summary>
    public double MaxStep { get; init; } = 32;

    /// <summary>The step after new cuts.</summary>
    public double CutStep { get; init; } = 3;

    /// <summary>The step after edges have been removed.</summary>
    public double BranchStep { get; init; } = 3;

    /// <summary>Movements below this wake no neighbour, until more precision is needed.</summary>
    public double FirstTolerance { get; init; } = 1e-4;

    /// <summary>How far an edge's value follows each projection.</summary>
    public double Damping { get; init; } = 0.6;

    /// <summary>The same where there are links, which would otherwise oscillate.</summary>
    public double LinkDamping { get; init; } = 0.18;

    /// <summary>How often a visit to a vertex looks for a star and moves mass.</summary>
    public int BalancingRounds { get; init; } = 2;

    /// <summary>Where there are links the values move slowly, and a visit goes on only after moving this much mass.</summary>
    public double LinkedBalancingMass { get; init; } = 0.25;

    /// <summary>The sweeps of a cold start's first round. Each further round has two more.</summary>
    public int FirstSweeps { get; init; } = 4;

    /// <summary>The sweeps of a full round.</summary>
    public int Sweeps { get; init; } = 12;

    // Stars

    /// <summary>The most stars that a vertex keeps.</summary>
    public int MaxStars { get; init; } = 512;

    /// <summary>How many stars without mass a vertex keeps, besides half as many as have mass.</summary>
    public int StarReserve { get; init; } = 8;

    /// <summary>Links make stars harder to find again, so it keeps one more for this many of them.</summary>
    public int LinksPerReserveStar { get; init; } = 4;

    /// <summary>How many chances to look for a new star a vertex skips at most.</summary>
    public int MaxPricingPause { get; init; } = 6;

    /// <summary>How many steps down the local search for a star takes before it gives up.</summary>
    public int TabuSteps { get; init; } = 20;

    /// <summary>That search has missed a star if a proof finds one that is this many typical weights heavier.</summary>
    public double ClearMiss { get; init; } = 0.04;

    /// <summary>Misses count only beyond this step. Before it, the multipliers move too fast for any search.</summary>
    public double MissStep { get; init; } = 2.5;

    /// <summary>The most recent misses that a vertex counts.</summary>
    public int MaxMisses { get; init; } = 5;

    /// <summary>Each adds this many stars to the reserve.</summary>
    public int ReservePerMiss { get; init; } = 20;

    /// <summary>The share of those searches that start from one random edge.</summary>
    public double FreshStarts { get; init; } = 0.1;

    /// <summary>The share that start from a neighbour's star.</summary>
    public double BorrowedStarts { get; init; } = 0.5;

    /// <summary>At a hub, the budget of a search for a new star, for each edge.</summary>
    public long PricingWorkPerSlot { get; init; } = 200;

    /// <summary>The first budget of a proof's star search, for each edge of its vertex.</summary>
    public long ProofWorkPerSlot { get; init; } = 300;

    /// <summary>The factor by which that budget grows.</summary>
    public int ProofGrowth { get; init; } = 3;

    /// <summary>It grows once unfinished searches make up this share of what the proof lies above the estimate.</summary>
    public double UnsearchedLag { get; init; } = 0.5;

    /// <summary>Between two proofs, sweeps get at least this many times a proof's work.</summary>
    public double SweepsPerProofWork { get; init; } = 1.5;

    // Cuts

    /// <summary>For how many rounds of separation a cut without a multiplier is kept.</summary>
    public int MaxIdleRounds { get; init; } = 2;

    /// <summary>How many new odd sets of one round may hold an edge, on average over a cut.</summary>
    public int MaxCutsPerEdge { get; init; } = 4;

    /// <summary>How many transitivity cuts a vertex proposes in one round.</summary>
    public int TransitivitiesPerVertex { get; init; } = 24;

    /// <summary>An odd set that is violated by less is not added.</summary>
    public double MinViolation { get; init; } = 0.03;

    /// <summary>A row with more slack joins no odd set.</summary>
    public double MaxRowSlack { get; init; } = 0.3;

    /// <summary>The weight of a link in the proximal term, in typical weights.</summary>
    public double LinkStiffness { get; init; } = 1;

    /// <summary>An edge whose value is this close to 0 or 1 joins no cycle.</summary>
    public double MinCycleCover { get; init; } = 0.01;

    /// <summary>Each end of an edge keeps only this many of its shortest steps, at most 255.</summary>
    public int StepsPerEnd { get; init; } = 100;

    /// <summary>Added to the length of every step, so that short cycles are preferred.</summary>
    public double CycleToll { get; init; } = 0.005;

    /// <summary>A longer cycle is violated by too little.</summary>
    public double MaxCycleLength { get; init; } = 0.98;

    /// <summary>How many new cycles of one round may pass through an edge.</summary>
    public int CyclesPerEdge { get; init; } = 4;

    /// <summary>The budget of a search for cycles, in rounds of sweeps.</summary>
    public double CycleEffort { get; init; } = 0.5;

    /// <summary>The budget of the search for a cycle through one edge.</summary>
    public long CycleWorkPerSource { get; init; } = 10_000;

    // Claws, for STC+

    /// <summary>The most edges of a claw in a cold start's first round. That doubles from round to round.</summary>
    public int FirstClawEdges { get; init; } = 8;

    /// <summary>The most edges of any claw.</summary>
    public int MaxClawEdges { get; init; } = 512;

    /// <summary>The proximal step of a cold start.</summary>
    public double FirstClawStep { get; init; } = 1;

    /// <summary>The edges of a longer claw start no search of their own in that round, unless they outweigh a pair.</summary>
    public int ShortClaw { get; init; } = 3;

    /// <summary>The share of the searches that look for an inequality of a higher order.</summary>
    public double OrderShare { get; init; } = 0.03;

    /// <summary>The same from an edge that weighs more than a pair.</summary>
    public double CheapOrderShare { get; init; } = 0.6;

    /// <summary>The budget of a vertex's search for claws, for each of its edges.</summary>
    public long ClawWorkPerSlot { get; init; } = 600;

    /// <summary>A claw may take weak edges that are overpaid by less than this share of their weight.</summary>
    public double ClawLifting { get; init; } = 0.1;

    /// <summary>An inequality that is off by less is left as it is, until more precision is needed.</summary>
    public double ClawTolerance { get; init; } = 1e-5;

    /// <summary>A new claw is violated by at least this many times that.</summary>
    public double ClawViolation { get; init; } = 1000;

    /// <summary>How far a variable's value follows its demand after each sweep.</summary>
    public double ClawDamping { get; init; } = 0.7;

    /// <summary>For how many rounds a claw without a multiplier is kept.</summary>
    public int ClawIdleRounds { get; init; } = 1;

    /// <summary>The same for an odd set of claws.</summary>
    public int CoverIdleRounds { get; init; } = 4;

    /// <summary>The inequalities keep this many terms from round to round.</summary>
    public long FreeTerms { get; init; } = 2_000_000;

    /// <summary>And this many for each edge.</summary>
    public long TermsPerEdge { get; init; } = 100;

    /// <summary>But no more than this, each of 8 bytes.</summary>
    public long MaxTerms { get; init; } = 100_000_000;

    /// <summary>A variable that is this share of its cost away from moving rests for a round.</summary>
    public double RestingMargin { get; init; } = 0.3;

    /// <summary>None rests in an inequality that is violated by this much.</summary>
    public double UnsettledLack { get; init; } = 0.05;

    /// <summary>The estimate is expected to fall this many times as far as in the last round.</summary>
    public double DriftRounds { get; init; } = 3;

    /// <summary>A graph of this size gets a clustering, and a bound from claws that share nothing, before presolve.</summary>
    public int MinEdgesForClawPacking { get; init; } = 20_000;

    // Labellings

    /// <summary>The length of the first dive. Each further one is longer by a third of this.</summary>
    public int FirstDiveSweeps { get; init; } = 60;

    /// <summary>The length of the longest dive.</summary>
    public int MaxDiveSweeps { get; init; } = 400;

    /// <summary>The proximal step of a calm dive. Those that explore vary it.</summary>
    public double DiveStep { get; init; } = 4;

    /// <summary>How many dives are fused among themselves, before a new series starts.</summary>
    public int DivesPerChallenger { get; init; } = 8;

    /// <summary>Dives get this much work for each unit that goes into the bound.</summary>
    public double DiveShare { get; init; } = 0.3;

    /// <summary>Each dive in a row that fails adds this much to the price of the next one's work.</summary>
    public double DiveFatigue { get; init; } = 1;

    /// <summary>The highest such price.</summary>
    public double MaxDiveFatigue { get; init; } = 3;

    /// <summary>The same while the gap is wide, when a better labelling is likelier than a proof.</summary>
    public double WideGapFatigue { get; init; } = 1.2;

    /// <summary>The temperature at which annealing starts, in typical weights.</summary>
    public double Heat { get; init; } = 0.12;

    /// <summary>The temperature at which annealing ends, in typical weights.</summary>
    public double Cold { get; init; } = 0.05;

    /// <summary>The sweeps of the first clustering for STC+. Each further one has four times as many.</summary>
    public int FirstClusterSweeps { get; init; } = 16;

    /// <summary>The sweeps of the longest.</summary>
    public int MaxClusterSweeps { get; init; } = 1000;

    /// <summary>The temperature at which a clustering for STC+ starts, in typical weights.</summary>
    public double ClusterHeat { get; init; } = 0.6;

    /// <summary>Larger parts start from greedy cliques.</summary>
    public int MaxEdgesOfCarefulGreed { get; init; } = 500_000;

    /// <summary>The most edges in all dives that run at once.</summary>
    public int MaxEdgesOfParallelDives { get; init; } = 2_000_000;

    /// <summary>A smaller part makes no patches.</summary>
    public int MinEdgesForPatches { get; init; } = 1500;

    /// <summary>The vertices of the smallest patch.</summary>
    public double MinPatchVertices { get; init; } = 40;

    /// <summary>The largest has this many times as many.</summary>
    public double PatchRange { get; init; } = 6;

    /// <summary>A patch has at most this share of the vertices.</summary>
    public double MaxPatchShare { get; init; } = 0.6;

    /// <summary>It leaves out the weak edges that are overpaid by this share of their weight.</summary>
    public double PatchDemand { get; init; } = 0.1;

    /// <summary>The budget of a patch, for each of its edges.</summary>
    public long PatchWorkPerEdge { get; init; } = 2500;

    /// <summary>Patches get this many times the work of dives while neither finds anything.</summary>
    public double PatchHope { get; init; } = 2;

    // Schedule. A lag is what sweeps might still take off a proof, as a share of the gap.

    /// <summary>A part whose greedy stars have this many edges starts with a packing of rows.</summary>
    public double DenseStarSize { get; init; } = 40;

    /// <summary>It does not if that labelling has this share of the weight.</summary>
    public double NearCliqueShare { get; init; } = 0.5;

    /// <summary>The sweeps of that packing.</summary>
    public int PackingSweeps { get; init; } = 16;

    /// <summary>The most rounds before the first dive.</summary>
    public int FirstRounds { get; init; } = 40;

    /// <summary>The fewest on a huge kernel, where a dive takes longer than those and doubles the memory.</summary>
    public int FirstRoundsOfHuge { get; init; } = 8;

    /// <summary>The lag at which those rounds end.</summary>
    public double FirstLag { get; init; } = 0.3;

    /// <summary>Separations in an epoch without cycles.</summary>
    public int OddSetRounds { get; init; } = 4;

    /// <summary>Separations in an epoch with cycles.</summary>
    public int CycleRounds { get; init; } = 8;

    /// <summary>One in so many of those also looks for odd sets.</summary>
    public int RoundsPerOddSets { get; init; } = 3;

    /// <summary>Cycles wait for as many epochs as the square of the stars' size over this.</summary>
    public double CycleStarSize { get; init; } = 25;

    /// <summary>Cuts wait while unfinished star searches make up more than this share of the gap.</summary>
    public double CutUnsearched { get; init; } = 0.3;

    /// <summary>They also wait while the lag is above its final share, and above this many typical weights.</summary>
    public double CutLag { get; init; } = 40;

    /// <summary>The rounds after each separation.</summary>
    public int RoundsBetweenCuts { get; init; } = 2;

    /// <summary>The most rounds after an epoch's last cuts.</summary>
    public int RoundsAfterCuts { get; init; } = 10;

    /// <summary>The lag at which those rounds end.</summary>
    public double FinalLag { get; init; } = 0.1;

    /// <summary>Cuts end once the estimate is this many typical weights too low to beat the target.</summary>
    public double ClosingMargin { get; init; } = 0.3;

    /// <summary>Rounds go on while the estimate is too low to beat the target by one part in so many of the lag.</summary>
    public double ClosingLag { get; init; } = 50;

    /// <summary>Reduced costs are worked out again once the gap has fallen to this share.</summary>
    public double FixingProgress { get; init; } = 0.85;

    /// <summary>They are worked out only if they would fix this share of a sample of the edges.</summary>
    public double PromisingFixing { get; init; } = 0.25;

    /// <summary>And only if they cost less than that share of so many rounds, or of half the work so far.</summary>
    public int RoundsAfterFixing { get; init; } = 80;

    /// <summary>The share of the edges that fixing must remove to be worth a new kernel.</summary>
    public double WorthwhileFixing { get; init; } = 0.3;

    /// <summary>An epoch has stalled if it leaves more than this share of the gap.</summary>
    public double Stalled { get; init; } = 0.7;

    /// <summary>In that test, a gap counts as no more than this many typical weights.</summary>
    public double PromisingGap { get; init; } = 4;

    /// <summary>A small part whose gap is below this many typical weights branches even while cuts pay.</summary>
    public double SmallGap { get; init; } = 2;

    // Exact search

    /// <summary>Each stalled epoch adds this many times its work to the search's share.</summary>
    public double SearchGrowth { get; init; } = 1;

    /// <summary>The search gets at most this many times the work of the epoch before it.</summary>
    public int MaxSearchShare { get; init; } = 16;

    /// <summary>A smaller part is not split into regions.</summary>
    public int MinEdgesForRegions { get; init; } = 5000;

    /// <summary>An edge may go to one end alone if that end then has this share of its weight to spare.</summary>
    public double LeastSpare { get; init; } = -0.03;

    /// <summary>Regions are given up once one has this share of the edges.</summary>
    public double MaxRegionShare { get; init; } = 0.5;

    /// <summary>A tree's floor lies at least this many typical weights below the estimate.</summary>
    public double TreeStep { get; init; } = 1.5;

    /// <summary>The floor is lower still while the tree's forecast stays under this many times the work so far.</summary>
    public double TreeBudget { get; init; } = 3;

    /// <summary>A tree that cannot reach the incumbent on that budget goes only this share of the way that it could.</summary>
    public double ShortReach { get; init; } = 0.4;

    /// <summary>In that forecast a node costs this many rounds, besides its probes.</summary>
    public double RoundsPerNode { get; init; } = 6;

    /// <summary>The step from one floor to the next doubles while each tree costs less than this many times the last.</summary>
    public double TreeGrowth { get; init; } = 3;

    /// <summary>A part with this share of a branch's edges is a node of its tree; smaller ones get trees of their own.</summary>
    public double NodeShare { get; init; } = 0.7;

    /// <summary>The turns that those smaller parts get before the node.</summary>
    public int HeadStartTurns { get; init; } = 3;

    /// <summary>The rounds of a node's relaxation between two separations.</summary>
    public int NodeRounds { get; init; } = 1;

    /// <summary>How many proofs a node tries that looks closed; four times as many if it clearly does.</summary>
    public int NodeProofs { get; init; } = 6;

    /// <summary>After its first proof, a node looks closed only by this much or more.</summary>
    public double NodeMargin { get; init; } = 0.02;

    /// <summary>A node splits once its cuts leave more than this share of its gap.</summary>
    public double NodeStalled { get; init; } = 0.75;

    /// <summary>A node tries fixing only if its gap is below this many typical weights.</summary>
    public double NodeFixingGap { get; init; } = 2.5;

    /// <summary>How many dilemmas a branching tries out, for each time that their size goes into its gap.</summary>
    public double ProbesPerGap { get; init; } = 2;

    /// <summary>At how many vertices, and for how many edges, a branching looks for a dilemma.</summary>
    public int Candidates { get; init; } = 32;

    /// <summary>From how many random edges it does so at a vertex.</summary>
    public int DilemmaStarts { get; init; } = 3;

    /// <summary>A branching on one edge counts this many times against one on many, since it acts at both ends.</summary>
    public double SingleEdgeBonus { get; init; } = 0.8;

    /// <summary>The size of a branching of STC+, in typical weights.</summary>
    public double ToggleSize { get; init; } = 1.5;

    /// <summary>The most dilemmas that a branching tries out.</summary>
    public int MaxProbes { get; init; } = 16;

    /// <summary>The sweeps of each trial.</summary>
    public int ProbeSweeps { get; init; } = 20;

    /// <summary>The depth of branches below which CP-SAT takes over.</summary>
    public int MaxDepth { get; init; } = 120;

    /// <summary>The same, in edges of the subproblems above.</summary>
    public long MaxEdgesAbove { get; init; } = 4_000_000;

    /// <summary>What a second of CP-SAT's deterministic clock counts as.</summary>
    public long WorkPerCpSatSecond { get; init; } = 200_000_000;
}
