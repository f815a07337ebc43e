"""More ways to write graphs, as people type them and as programs print them."""
import collections
import json
import zlib

from samples import graph6, lines, neighbours

# Each writes a list of graphs. `whole`: it keeps isolated vertices. `many`: it holds several.
# `sure`: it says enough to be read whatever the graph, if that has six vertices and some edges.
# `least`: with fewer vertices, it cannot be told from another graph's ordinary spelling.
Spelling = collections.namedtuple("Spelling", "name suffix write whole many sure least")
SPELLINGS = []

CITIES = ["New York", "Oslo", "Rome", "San José", "Bern", "Salt Lake City", "Lima", "Kyiv", "Baku",
          "La Paz", "Doha", "Riga", "Suva", "Apia", "Male", "Dili"]
STATES = "AZ CA CO CT AL AK AR NV UT NM OR WY KS DE FL GA".split()


def add(name, write, suffix="", whole=False, many=False, sure=True, least=0):
    SPELLINGS.append(Spelling(name, suffix, lambda graphs: "".join(map(write, graphs)), whole, many,
                              sure, least))


def pairs(g, first=0):
    return [(u + first, v + first) for u, v in sorted(g.edges)]


def rows(g, form, first=0, names=None):
    """`form` may use the ends u and v, the row number i from 0 or j from 1, and a weight w."""
    return lines(form.format(u=names[u] if names else u, v=names[v] if names else v, i=i, j=i + 1,
                             w=(5 * u + 3 * v + i) % 9 + 1)
                 for i, (u, v) in enumerate(pairs(g, first)))


def table(header, form, first=0, names=None):
    return lambda g: header + "\n" + rows(g, form, first, names)


def entries(g):
    return [[int(u in row) for u in range(g.order)] for row in neighbours(g)]


def join(separator, items):
    return separator.join(map(str, items))


def both_ways(g):
    return lines(f"{v} {u}" for v, row in enumerate(neighbours(g)) for u in row)


def scrambled(row):
    return zlib.crc32(row.encode())


def upper(g):
    return [[u for u in row if u > v] for v, row in enumerate(neighbours(g))]


def from_1(lists):
    return [[u + 1 for u in row] for row in lists]


for form in ("{u} {v}", "{u}\t{v}", "{v},{u}", "{u};{v}", "[{u}, {v}]", "{u}.0 {v}.0"):
    for first in (0, 1):
        add(f"{form} from {first}", lambda g, f=form, o=first: rows(g, f, o), sure=False)
for form in ("{u}-{v}", "{u} - {v}", "{u}--{v};", "{u} -- {v}", "{u} <-> {v}", "({u}, {v})",
             "({u},{v}),", "{{{u}, {v}}}", "{u} {v} {{}}", "({u}, {v}, {{'weight': {w}}})",
             "{u} {v} {{'weight': {w}, 'colour': 'red'}}", "{u} {v} 0.{w}", "{u:.18e} {v:.18e}"):
    add(form, lambda g, f=form: rows(g, f), sure="." not in form)
add("shuffled", lambda g: lines(sorted((join(" ", edge[::-1] if sum(edge) % 3 else edge)
                                        for edge in pairs(g, 1)), key=scrambled)), sure=False)
add("dashes on one line", lambda g: join(", ", (f"{u}-{v}" for u, v in pairs(g))))
add("weights", lambda g: rows(g, "{u} {v} {w}"), ".edgelist", sure=False)
for form in ("{u} {v} {w}", "{w} {u} {v}", "{i},{u},{v}", "{j} {u} {v} {w}"):
    add(form, lambda g, f=form: rows(g, f), sure=False)
for suffix in ("", ".edges"):
    add("states", lambda g: rows(g, "{u} {v}", names=STATES), suffix, sure=bool(suffix))
    add("cities", lambda g: rows(g, "{u},{v}", names=CITIES), suffix, sure=bool(suffix))
    add("dashed names", lambda g: rows(g, "{u} -- {v}", names=STATES), suffix)
    add("states and weights", lambda g: rows(g, "{u}\t{v}\t{w}", names=STATES), suffix, sure=False)
    add("title", lambda g: "My graph\n" + rows(g, "{u} {v}"), suffix, sure=False)
add("several edge lists", lambda g: "# graph 1\n" + rows(g, "{u} {v}"), many=True, sure=False)

for header, form, first, names in [
        (",source,target", "{i},{u},{v}", 0, None), (",0,1", "{i},{u},{v}", 0, None),
        ("\tu\tv\tweight", "{i}\t{u}\t{v}\t{w}", 1, None), ("0,1", "{u},{v}", 0, CITIES),
        ('"","V1","V2"', '"{j}",{u},{v}', 1, None), ('"from" "to"', '"{j}" {u} {v}', 1, None),
        ('"","from","to"', '"{j}","{u}","{v}"', 0, CITIES), ("V1,V2", "{u},{v}", 0, STATES),
        ("Weight;Target;Source", "{w},5;{u};{v}", 0, CITIES), ("u v", "{u} {v}", 1, None),
        ("Id,Source,Target,Type", "{j},{u},{v},Undirected", 0, STATES),
        ("w,node_1,node_2", "{w},{u},{v}", 0, None), ("Node A\tNode B", "{u}\t{v}", 0, CITIES),
        ("from_city,km,to_city", "{u},{w},{v}", 0, CITIES), ("weight,p,q", "{w},{u},{v}", 0, None),
        ("Roads,,\n,,\nname,from,to", "r{i},{u},{v}", 0, None)]:
    add(header, table(header, form, first, names), ".csv")
add("pandas' default header", table("0,1", "{u},{v}", 100), ".csv", sure=False)
add("printed frame", table("   source  target", "{i}  {u}  {v}", 1), sure=False)


def labelled(corner, separator, column, row, entry="{}"):
    return lambda g: corner + join(separator, map(column, range(g.order))) + "\n" + lines(
        join(separator, [*row(v), *map(entry.format, line)]) for v, line in enumerate(entries(g)))


for name, write in {
        "numbers": labelled(",", ",", str, lambda v: [v], "{}.0"),
        "names": labelled("id;", ";", CITIES.__getitem__, lambda v: [CITIES[v]]),
        "tabs": labelled("\t", "\t", STATES.__getitem__, lambda v: [STATES[v]]),
        "write.table": labelled("", " ", lambda v: f'"V{v + 1}"', lambda v: [f'"{v + 1}"']),
        "printed": labelled("   ", "  ", str, lambda v: [v]),
        "columns only": labelled("", ",", str, lambda v: [])}.items():
    add(f"labelled matrix, {name}", write, whole=True)


def sized(head, first, edges=None):
    return lambda g: head.format(n=g.order, m=len(g.edges)) + "\n" + (
        edges(g) if edges else rows(g, "{u} {v}", first))


for head in ("{n} {m}", "{n}", "{n}\n{m}", "{n} {n} {m}", "# Nodes: {n} Edges: {m}", "n = {n}",
             "% sym unweighted\n% {m} {n} {n}"):
    for first in (0, 1)["sym" in head:]:
        add(f"{head} from {first}", sized(head, first), whole=True, many=head == "{n} {m}",
            sure=not head.startswith("{"))
add("size and both ways", sized("{n} {m}", 0, both_ways), whole=True, sure=False)
add("size and weights", sized("{n} {m}", 0, lambda g: rows(g, "{u} {v} {w}")), whole=True,
    sure=False)


def metis(flags, before=(), after=()):
    return lambda g: f"% a graph\n{g.order} {len(g.edges)}{flags}\n" + lines(
        join(" ", [*before, *(x for u in row for x in (u, *after))])
        for row in from_1(neighbours(g)))


def lad(g):
    return lines([g.order, *(join(" ", [len(row), *row]) for row in neighbours(g))])


def adjlist(lists):
    return lambda g: lines(join(" ", [v, *row]) for v, row in enumerate(lists(g)))


for suffix, write in [(".graph", metis("")), (".graph", metis(" 011 2", (4, 0), (7,))),
                      (".lad", lad), (".adjlist", adjlist(upper)),
                      (".adjlist", adjlist(neighbours))]:
    add(suffix, write, suffix, whole=True)
    add(suffix + " without its name", write, whole=True, sure=False)
add("lists without heads", lambda g: lines(join(" ", row) for row in neighbours(g)), sure=False)


def gml(g):
    return ('Creator "a [test]"\ngraph [ directed 0 label "x" '
            + "".join(f"node [ id {v + 5} graphics [ x -1.5E2 id 0 ] ]\n" for v in range(g.order))
            + rows(g, "edge [ target {v} source {u} ]", 5) + "]\n")


def market(kind, cells):
    return lambda g: f"%%MatrixMarket matrix {kind}\n% note\n{g.order} {g.order}" + cells(g)


def genreg(g):
    return ("\nGraph 1:\n\n" + lines(
        f"{v} : {join(' ', row)} " for v, row in enumerate(from_1(neighbours(g)), 1))
        + f"Taillenweite: 3\n\n1 : {join(' ', range(g.order, 0, -1))}\nOrdnung: 2\n")


def gspan(g):
    return ("t # 0\n" + lines(f"v {v} {v % 3}" for v in range(g.order))
            + rows(g, "e {u} {v} {w}"))


def gexf(g):
    return ('<?xml version="1.0"?>\n<gexf><graph><nodes>\n'
            + lines(f'<node id="{v}" label="x"/>' for v in range(g.order)) + "</nodes><edges>\n"
            + rows(g, '<edge id="{i}" source="{u}" target="{v}"/>') + "</edges></graph></gexf>\n")


def planarity(first):
    return lambda g: f"N={g.order}\n" + lines(
        f"{v + first}: " + join(" ", [u + first for u in [*row, -1]])
        for v, row in enumerate(neighbours(g)))


def node_link(g):
    return json.dumps({"links": [{"source": [u, "x"], "target": [v, "x"], "w": float("nan")}
                                 for u, v in pairs(g)], "directed": False,
                       "nodes": [{"id": [v, "x"], "pos": [1, 2]} for v in range(g.order)]})


for name, write in {
        "gml": gml, "genreg": genreg, "node-link": node_link,
        "pajek": lambda g: f"*Vertices {g.order}\n*Arcs\n*Edges\n" + rows(g, "{u} {v} {w}", 1),
        "pajek lists": lambda g: f"*Network x\n*Vertices {g.order}\n*Edgeslist\n" + lines(
            join(" ", [v, *row]) for v, row in enumerate(from_1(upper(g)), 1))
        + "*Partition p\n*Vertices 1\n7\n",
        "pajek matrix": lambda g: f'*vertices {g.order}\n1 "a b"\n*matrix\n' + lines(
            join(" ", row) for row in entries(g)),
        "mtx": market("coordinate real symmetric", lambda g: f" {len(g.edges) + 1}\n1 1 0\n"
                      + rows(g, "{v} {u} -{w}e-3", 1)),
        "mtx array": market("array integer general", lambda g: "\n" + lines(sum(entries(g), []))),
        "plantri": lambda g: f"{g.order} " + join(",", (
            "".join(chr(97 + u) for u in row) for row in neighbours(g))) + "\n",
        "order and matrix": lambda g: lines([g.order, *(join(" ", row) for row in entries(g))]),
        "dreadnaut": lambda g: f"n={g.order} $=1 g " + join(";", (
            join(" ", row) for row in from_1(upper(g)))) + ". $$\n",
        "dictionary": lambda g: f"{dict(enumerate(neighbours(g)))}\n",
        "dictionary in JSON": lambda g: json.dumps(dict(enumerate(neighbours(g))), indent=1),
        "dictionary of names": lambda g: "adj = " + str({
            CITIES[v]: {CITIES[u]: {} for u in row} for v, row in enumerate(neighbours(g))}) + "\n",
        "Sage's dictionary": lambda g: f"G = Graph({dict(enumerate(upper(g)))}, name='x')\n",
        "Sage's two lists": lambda g: f"Graph([{list(range(g.order))}, {pairs(g)}])\n",
        "igraph's call": lambda g: f"g = ig.Graph(n={g.order}, edges={pairs(g)})\n",
        "nested matrix": lambda g: f"{entries(g)}\n",
        "string": lambda g: f"G = Graph({graph6(g)!r})\n"}.items():
    add(name, write, whole=True, many=True)
add("GAP's lists", lambda g: f"adj := {from_1(neighbours(g))};;\n".replace("[", "[ "), whole=True,
    many=True, sure=False)
add("tuples", lambda g: f"{pairs(g)}\n", many=True)
add("Sage's edges", lambda g: f"{[(u, v, None) for u, v in pairs(g)]}\n", many=True)
add("GAP's edges", lambda g: f"edges := {[list(e) for e in pairs(g, 1)]};\n", many=True)
add("lists of two", lambda g: f"{[list(e) for e in pairs(g)]}\n", sure=False)
add("tuples of names", lambda g: f"{[(STATES[u], STATES[v]) for u, v in pairs(g)]}\n")
add("tuples of tuples", lambda g: f"{[((u, 0), (v, 0)) for u, v in pairs(g)]}\n")
for name, write in {"gspan": gspan, "gexf": gexf, "planarity from 0": planarity(0),
                    "planarity from 1": planarity(1)}.items():
    add(name, write, whole=True, many=True)
for inner, outer, first in ((" ", "  ", 0), (",", " ", 1), (" ", ", ", 0), (" ", " ", 0)):
    add(f"pairs with {inner!r} and {outer!r}", lambda g, i=inner, o=outer, f=first: join(o, (
        join(i, edge) for edge in pairs(g, f))) + "\n", many=True, sure=inner != outer)

# None of these is a format that is read, so each must be refused unless it comes out right.
for head in ("", "{n}\n", "{n} {m}\n", "{n} {m} 7.5\n", "0\n1\n{n}\n{m}\n"):
    for vertex, gap in (("{w}", ""), ("{v} {w}", ""), ("{v} 1", "#\n"), ("{v} {w}", "{m}\n")):
        add(f"{head!r} above vertices as {vertex!r}", lambda g, h=head, f=vertex, s=gap: (
            h + lines(f.format(v=v, w=v * v % 7 + 1) for v in range(g.order)) + s).format(
                n=g.order, m=len(g.edges)) + rows(g, "{u} {v}"), whole=True,
            sure=False, least=6)
