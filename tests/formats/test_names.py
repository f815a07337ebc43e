"""What a file calls its vertices, and the warning when it weighs them."""
import json

import harness
import reading
import samples
from samples import graph, graph6
from spellings import CITIES, SPELLINGS, STATES

FROM_1 = ["1", "2", "3"]


def node_link(*ids):
    return json.dumps({"nodes": [{"id": each} for each in ids],
                       "links": [{"source": a, "target": b} for a, b in zip(ids, ids[1:])]})


# Each is a path on three vertices, and then their names along it. None stands for 0, 1, 2.
PATHS = [
    ("Bg\n", None), (":Bd\n", None), ("7 Bg\n", None), ("0 1 0\n1 0 1\n0 1 0\n", None),
    ("0 1\n1 2\n", None), ("0: 1\n1: 0 2\n2: 1\n", None), ("3\n1 1\n2 0 2\n1 1\n", None),
    ("[[0, 1, 0], [1, 0, 1], [0, 1, 0]]", None), ('{"adjacencyList": [[1], [0, 2], [1]]}', None),
    ("Graph 1, order 3.\n010\n101\n010\n", None), ("N=3\n0: 1 -1\n1: 0 2 -1\n2: 1 -1\n", None),
    (node_link("0", "1", "2"), None), ("0 1  1 2\n", None),

    ("p ds 3 2\n1 2\n2 3\n", FROM_1), ("1: 2\n2: 1 3\n3: 2\n", FROM_1), ("2 3\n1 2\n", FROM_1),
    ("3\n1 2\n2 3\n", FROM_1), ("3 2 1\n2 7\n1 7 3 7\n2 7\n", FROM_1),
    ("n=3 $=1 g 2; 3.\n", FROM_1),
    ("%%MatrixMarket matrix coordinate pattern symmetric\n3 3 2\n2 1\n3 2\n", FROM_1),
    ("% sym\n% 2 3 3\n1 2\n2 3\n", FROM_1), ("*Vertices 3\n*Edges\n1 2\n2 3\n", FROM_1),
    ("Graph 1, order 3.\n3 2\n1 2  2 3\n", FROM_1), ("adj := [[2], [1, 3], [2]];", FROM_1),
    ("Graph 1, order 3.\n1 : 2;\n2 : 1 3;\n3 : 2;\n", FROM_1), ("1 2  2 3\n", FROM_1),
    ("Graph 1:\n1 : 2\n2 : 1 3\n3 : 2\nGirth: 0\n", FROM_1),
    ("Graph(3, [(1, 2), (2, 3)])", FROM_1),
    (">>planar_code<<\3\2\0\1\3\0\2\0", FROM_1), (">>multi_code<<\3\2\0\3\0", FROM_1),
    ("N=3\n1: 2 0\n2: 1 3 0\n3: 2 0\n", FROM_1),
    ("t # 0\nv 1 a\nv 2 a\nv 3 a\ne 1 2\ne 2 3", FROM_1),
    ("     [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 1 0 1\n[3,] 0 1 0\n", FROM_1),
    ('*Vertices 3\n1 "a"\n2 "a"\n*Edges\n1 2\n2 3\n', FROM_1),

    ("source,target\n30,7.0\n7,012\n", ["30", "7", "012"]),
    ('source,target\n"a ""b""",=1+1\n=1+1,Erdős\n', ['a "b"', "=1+1", "Erdős"]),
    (b"source,target\nM\xf6bius,b\nb,c\n", ["Möbius", "b", "c"]),
    ('graph { "x y" -- b -- "\\"" }', ["x y", "b", '"']),
    ("3 b,ac,b\n", ["a", "b", "c"]),
    ("% bip\n% 2 2 1\n1 1\n2 1\n", ["L1", "R1", "L2"]), ("% bip\n4 4\n4 9\n", ["R4", "L4", "R9"]),
    (",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", ["a", "b", "c"]),
    ("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", ["a", "b", "c"]),
    ('"","a.b","X5","c"\n"a b",0,1,0\n"5",1,0,1\n"c",0,1,0\n', ["a b", "5", "c"]),
    ('*Vertices 3\n3 c 0.1 0.2\n1 "a b"\n*Edges\n1 2\n2 3\n', ["a b", "2", "c"]),
    ('graph [ node [ id 9 label "caf&#233; &amp;c" ] node [ id 2 name "b" ] node [ id 5 ]\n'
     "edge [ source 9 target 2 ] edge [ source 2 target 5 ] ]", ["café &c", "b", "5"]),
    ('<graphml><graph><node id="c"/><node id="&lt;"/><node id="a"/><edge source="a" target="&lt;"/>'
     '<edge source="c" target="&lt;"/></graph></graphml>', ["a", "<", "c"]),
    (node_link(1, "1", "2"), ["1", '"1"', "2"]),
    (node_link([0, "x"], [0, [1, 2]], []), ["(0, 'x')", "(0, (1, 2))", "()"]),
    ('{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "links": [[0, 1], [1, 2]]}',
     ["a", "b", "c"]),
    (json.dumps({"é": ["𝔾"], "𝔾": ["é", "c"], "c": ["𝔾"]}), ["é", "𝔾", "c"]),
    ("[((0, 'x'), (1, 'x')), ((1, 'x'), (1, 1))]", ["(0, 'x')", "(1, 'x')", "(1, 1)"]),
]

# Each weighs its vertices where the first text stands, and does not with the second.
WEIGHTS = [
    ("p edge 2 1\n{} 1 9\n{} 2 4\ne 1 2\n", "n", "c"),
    ("p edge 2 1\n{}v 1 9\ne 1 2\n", "", "d 1\n"),
    ("3 3 {}\n", "10\n7 2 3\n8 1 3\n9 1 2", "1\n2 7 3 7\n1 7 3 7\n1 7 2 7"),
    ("graph [ node [ id 1 {} 2 ] node [ id 2 {} 3 ] edge [ source 1 target 2 weight 1 ] ]",
     "weight", "x"),
    ('<graphml><key id="d" for="{}" attr.name="weight"/><graph><node id="a"/></graph></graphml>',
     "node", "edge"),
    ('<gexf><graph><attributes class="{}"><attribute id="0" title="weight"/></attributes><nodes>'
     '<node id="a"/></nodes></graph></gexf>', "node", "edge"),
    ('{{"nodes": [{{"id": 0, "{}": 2}}, {{"id": 1}}], "links": [{{"source": 0, "target": 1, '
     '"weight": 2}}]}}', "weight", "x"),
    ("graph {{ a {} [weight=2]; b [label=weight] }}", "", "-- b"),
    ("*Vertices 1\n*Vector {}\n*Vertices 1\n5\n", "weights", "x"),
]


def as_bytes(content):
    return content if isinstance(content, bytes) else content.encode()


class Names(reading.TestCase):
    def test_each_format_names_a_path(self):
        results = self.read_each([as_bytes(content) for content, _ in PATHS])
        for (content, names), result in zip(PATHS, results):
            with self.subTest(content):
                self.assertEqual(result.errors, [])
                found, = result.names
                self.assertEqual(sorted(found), sorted(names or []))
                u, v, w = (found.index(name) for name in names) if names else range(3)
                self.assertEqual(result.graphs, [graph6(graph(3, [(u, v), (v, w)]))])

    def test_in_every_spelling_the_names_lead_back_to_the_edges(self):
        g = graph(9, [(v, (v + 1) % 9) for v in range(9)] + [(0, 4), (0, 6), (2, 7), (3, 8)])
        namings = [CITIES, STATES, "abcdefghi", ["a b", *"23456789"],
                   *([form.format(v + first) for v in range(9)]
                     for first in (0, 1, 5, 100) for form in ("{}", "({}, 'x')", "({}, 0)"))]
        spellings = [each for each in SPELLINGS if each.sure]
        files = [self.write(f"f{number}{each.suffix}", each.write([g]).encode()).name
                 for number, each in enumerate(spellings)]
        for spelling, result in zip(spellings, self.read_files(*files)):
            with self.subTest(spelling.name):
                names = result.names[0] or [str(v) for v in range(9)]
                naming, = (list(each[:9]) for each in namings if set(each[:9]) == set(names))
                place = [names.index(name) for name in naming]
                self.assert_reads(result, [graph6(graph(9, [(place[u], place[v])
                                                            for u, v in g.edges]))])

    def test_a_record_keeps_no_names_from_the_one_before(self):
        archive = samples.tar_of({"1": b"graph {a--b}", "2": b"A_\n", "3": b"p ds 2 0\n",
                                  "4": b":An\n;\n", "5": b"['Bw', [(5, 6)], 'Bw']"})
        self.assertEqual(self.read(archive).names,
                         [["a", "b"], [], ["1", "2"], [], [], [], ["5", "6"], []])

    def test_dropped_vertex_weights_get_one_warning(self):
        for form, weighted, plain in WEIGHTS:
            for word in (weighted, plain):
                with self.subTest(form, word=word):
                    result = self.read(form.format(word, word).encode())
                    self.assertEqual(result.errors, [])
                    self.assertEqual(["vertex weights" in each for each in result.warnings],
                                     [True] * (word == weighted))


if __name__ == "__main__":
    harness.main()
