using StcOpt.Engine.Bounds;
using StcOpt.Engine.Kernels;
using StcOpt.Graphs;
using StcOpt.Tests.Support;

namespace StcOpt.Tests.Engine.Bounds;

public class StarSearchTests
{
    [Theory]
    [InlineData(18, 0.8, false)]
    [InlineData(45, 0.6, false)]
    [InlineData(75, 0.55, false)]
    [InlineData(150, 0.3, false)]
    [InlineData(330, 0.12, false)]
    [InlineData(25, 0.8, true)]
    [InlineData(150, 0.3, true)]
    public void MatchesEnumerationAndStaysABoundOnAnyBudget(int degree, double density, bool isHub)
    {
        for (int seed = 0; seed < 15; seed++)
        {
            Graph around = TestGraphs.Gnp(degree, density, seed);
            Graph graph = Graph.FromEdges(degree + 1, around.Edges().Concat(Enumerable.Range(0, degree).Select(leaf => (leaf, degree))));
            var kernel = new Kernel(graph, graph, new long[graph.EdgeCount]) { Settings = new() { MaxMatrixDegree = isHub ? degree - 1 : degree } };
            var random = new SeededRandom(seed);
            long[] weights = [.. Enumerable.Range(0, degree).Select(_ => (long)Math.Max(0, random.Next(120) - 20))];
            long heaviest = Heaviest(around, weights, [.. Enumerable.Range(0, degree)]);
            var search = new StarSearch(kernel, kernel.Neighbourhoods);

            Assert.Equal(heaviest, search.Run(degree, weights, heaviest / 2, long.MaxValue / 4));
            int[] star = search.Star.ToArray();
            Assert.Equal(heaviest, star.Sum(slot => weights[slot]));
            Assert.All(TestGraphs.Pairs(star.Length), pair => Assert.True(around.AreAdjacent(star[pair.Source], star[pair.Target])));
            foreach (long budget in new long[] { 0, 200, 5000 })
                Assert.InRange(search.Run(degree, weights, 0, budget), heaviest, weights.Sum());
            if (isHub)
            {
                search.Sample(degree, weights, 0, long.MaxValue / 4, firstSlot: seed);
                Assert.Equal(heaviest, search.Star.ToArray().Sum(slot => weights[slot]));
            }

            if (!isHub)
                Assert.Equal(Heaviest(around, weights, around.Neighbours(seed).ToArray()), search.RunBeside(degree, seed, weights, 0, long.MaxValue / 4));
        }
    }

    private static long Heaviest(Graph graph, long[] weights, int[] open) => open
        .Select((vertex, i) => weights[vertex] + Heaviest(graph, weights, [.. open.Take(i).Where(other => graph.AreAdjacent(vertex, other))]))
        .DefaultIfEmpty()
        .Max();
}
