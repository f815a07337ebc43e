"""A graph in any spelling, from any writer, comes back as that graph or is refused."""
import importlib
import json
import random

import harness
import reading
import samples
from samples import graph, graph6, lines
from spellings import SPELLINGS

ROUNDS = 2 if harness.SANITIZED else 12


def cycle(order):
    return graph(order, [(v, (v + 1) % order) for v in range(order)])


def without_isolated(g):
    number = {v: k for k, v in enumerate(sorted({v for edge in g.edges for v in edge}))}
    return graph(len(number), [(number[u], number[v]) for u, v in g.edges])


def some_graphs(source):
    """Trees, cycles and regular graphs are the ones whose rows look like another format's."""
    yield from (cycle(6), graph(6, [(v, v + 1) for v in range(5)]),
                graph(6, [(0, v) for v in range(1, 6)]), graph(6, [(0, 1), (2, 3), (4, 5)]),
                graph(6, cycle(6).edges | {(0, 3), (1, 4), (2, 5)}), cycle(3), samples.PAW)
    for _ in range(ROUNDS):
        order = source.randint(3, 12)
        yield graph(order, [(v, source.randrange(v)) for v in range(1, order)])
        g = samples.random_graph(source, order, source.uniform(0.2, 0.8))
        if len(g.edges) > 1:
            yield g


class RoundTrip(reading.TestCase):
    def check(self, cases):
        """Each case is a name, a file, its graphs, and whether it must be read."""
        results = self.read_files(*(case[1].name for case in cases))
        read = iter(reading.canonical(g for result in results for g in result.graphs))
        written = iter(reading.canonical(graph6(g) for case in cases for g in case[2]))
        for (name, path, graphs, sure), result in zip(cases, results):
            found, expected = [next(read) for _ in result.graphs], [next(written) for _ in graphs]
            with self.subTest(name, content=path.read_bytes()[:150]):
                if sure or not result.errors:
                    self.assertEqual((result.errors, found), ([], expected))
                else:
                    self.check_advice(path, result, expected)

    def check_advice(self, path, result, expected):
        """One option must be right. Several are alternatives, of which one must be right."""
        outcomes = [self.read_files("--format", name, path.name)[0]
                    for name in result.advised_formats()]
        graphs = [reading.canonical(each.graphs) for each in outcomes if not each.errors]
        self.assertTrue(not graphs or expected in graphs, result.errors)


class Spellings(RoundTrip):
    def test_each_gives_the_graph_or_a_refusal(self):
        source = random.Random(1)
        cases = []
        for spelling in SPELLINGS:
            pool = [g if spelling.whole else without_isolated(g) for g in some_graphs(source)
                    if g.order >= spelling.least]
            sets = [[g] for g in pool] + [source.sample(pool, 3)] * spelling.many
            for graphs in sets:
                path = self.write(f"f{len(cases)}{spelling.suffix}",
                                  spelling.write(graphs).encode())
                sure = spelling.sure and all(g.order >= 6 and len(g.edges) > 2 for g in graphs)
                cases.append((spelling.name, path, graphs, sure))
        self.check(cases)

    def test_each_is_read_however_it_was_saved(self):
        g = graph(9, cycle(9).edges | {(0, 4), (0, 6), (2, 7), (3, 8), (1, 5)})
        cases = []
        for spelling in (each for each in SPELLINGS if each.sure):
            for way, save in samples.WAYS_TO_SAVE.items():
                path = self.write(f"f{len(cases)}{spelling.suffix}", save(spelling.write([g])))
                cases.append((f"{spelling.name}: {way}", path, [g], True))
        self.check(cases)

    def test_each_keeps_to_the_vertex_limit(self):
        g = graph(9, cycle(9).edges | {(0, 4), (0, 6), (2, 7)})
        names = [self.write(f"f{number}{spelling.suffix}", spelling.write([g]).encode()).name
                 for number, spelling in enumerate(SPELLINGS)]
        for spelling, result in zip(SPELLINGS, self.read_files("--max-vertices", 8, *names)):
            with self.subTest(spelling.name):
                self.assert_refuses(result, *["--max-vertices"] * spelling.sure)


class Writers(RoundTrip):
    def module(self, name):
        try:
            return importlib.import_module(name)
        except ImportError:
            self.skipTest(f"no {name}")

    def check_writers(self, convert, writers):
        """Each writer takes the converted graph and a path. Those in capitals lose vertices."""
        source = random.Random(2)
        graphs = [g for g in some_graphs(source) if g.order > 5 and len(g.edges) > 2][3:9]
        cases = []
        for name, write in writers.items():
            for g in graphs:
                g = without_isolated(g) if name[0].isupper() else g
                path = self.folder / f"{len(cases)}{name}"
                text = write(convert(g), str(path))
                if isinstance(text, str):
                    path.write_text(text)
                cases.append((name, path, [g], True))
        self.check(cases)

    def test_nauty(self):
        source = random.Random(3)
        graphs = [*some_graphs(source), graph(4), graph(1), graph(2, [(0, 1)]),
                  samples.random_graph(source, 40, 0.8)]
        text = lines(map(graph6, graphs)).encode()
        options = ["-p1:", "-a", "-A", "-e", "-d", "-c", "-t", "-ta", "-tA", "-td", "-o1", "-eo1",
                   "-do1", "-q", "-qa", "-qA", "-qt", "-qta", "-qe", "-F", "-el1", "-cl12", "-l20",
                   "-b", "-W"]
        for option, result in zip(options, self.read_each(
                [harness.nauty("listg", option, stdin=text) for option in options])):
            with self.subTest(option):
                self.assert_reads(result, text.decode().split())
        arcs = harness.nauty("genrang", "-qz", "-S1", 7, 1)
        for option in ("-p1:", "-a", "-e", "-d", "-c"):
            self.assert_refuses(self.read(harness.nauty("listg", option, stdin=arcs)), "directed")
        for option, name in (("-M", "Magma"), ("-G", "GRAPE"), ("-H", "HCP")):
            self.assert_refuses(self.read(harness.nauty("listg", option, stdin=text)), name)

    def test_four_byte_planar_code(self):
        plain = harness.nauty("genspecialg", "-qs", "-c65536", "-c3")
        result = self.read(harness.nauty("planarg", "-qp", stdin=plain))
        self.assert_reads(result, [plain.decode().split()[0], "Bw"])

    def networkx(self, g):
        result = self.module("networkx").empty_graph(g.order)
        result.add_edges_from(sorted(g.edges), weight=0.5)
        return result

    def test_networkx(self):
        nx = self.module("networkx")
        writers = {
            "a.gml": nx.write_gml, "a.net": nx.write_pajek, "a.graphml": nx.write_graphml,
            "a.gexf": nx.write_gexf, "adjlist": nx.write_adjlist,
            "multiline": nx.write_multiline_adjlist,
            "Edges": nx.write_edgelist, "Weights.edgelist": nx.write_weighted_edgelist,
            "a.json": lambda g, _: json.dumps(nx.node_link_data(g)),
            "lists": lambda g, _: str(nx.to_dict_of_lists(g)), "adj": lambda g, _: repr(g.adj),
            "View": lambda g, _: repr(g.edges), "Data": lambda g, _: str(g.edges(data=True))}
        self.check_writers(self.networkx, writers)
        for name in (lambda v: (v, v % 2), "v{}".format):
            self.check_writers(lambda g, name=name: nx.relabel_nodes(self.networkx(g), name), {
                key: write for key, write in writers.items() if key not in ("a.gml", "a.net")})

    def test_igraph(self):
        igraph = self.module("igraph")
        self.check_writers(lambda g: igraph.Graph(g.order, sorted(g.edges)), {
            "gml": igraph.Graph.write_gml, "pajek": igraph.Graph.write_pajek,
            "dot": igraph.Graph.write_dot, "graphml": igraph.Graph.write_graphml,
            "matrix": igraph.Graph.write_adjacency, "Edges": igraph.Graph.write_edgelist,
            "lists": lambda g, _: str(g.get_adjlist())})

    def test_pandas_and_scipy(self):
        nx, io = self.module("networkx"), self.module("scipy.io")
        self.module("pandas")
        self.check_writers(self.networkx, {
            "Edges.csv": lambda g, _: nx.to_pandas_edgelist(g).to_csv(),
            "Edges.tsv": lambda g, _: nx.to_pandas_edgelist(g).to_csv(sep="\t", index=False),
            "matrix.csv": lambda g, _: nx.to_pandas_adjacency(g, weight=None).to_csv(),
            "printed": lambda g, _: nx.to_pandas_adjacency(g, weight=None).to_string(),
            "array": lambda g, _: repr(nx.to_numpy_array(g, weight=None)),
            "str": lambda g, _: str(nx.to_numpy_array(g, weight=None)),
            "dense.mtx": lambda g, path: io.mmwrite(path, nx.to_numpy_array(g)),
            "sparse.mtx": lambda g, path: io.mmwrite(path, nx.to_scipy_sparse_array(g)),
            "general.mtx": lambda g, path: io.mmwrite(path, nx.to_scipy_sparse_array(g),
                                                      symmetry="general")})


if __name__ == "__main__":
    harness.main()
