"""Seeded ranges, and hosts on which the ways of asking for them take different routes."""
import dataclasses
import itertools
import os
import random

ROUNDS = 10 if os.environ.get("DOMPAT_SLOW_TESTS") else 1

# A kind's first number, the distance between two of them, and the vertices for each unit.
KINDS = {"any:": (1, 1, 1), "I": (1, 1, 1), "total:": (2, 1, 1), "M": (1, 1, 2),
         "paired:": (2, 2, 1), "connected:": (1, 1, 1), "tree:": (1, 1, 1), "P": (1, 1, 1),
         "C": (3, 1, 1)}
CONNECTED_KINDS = ("connected:", "tree:", "P", "C")
PIECES = ["01", "01 12", "01 12 02", "01 02 03", "01 02 03 34", "01 12 23 34 04", "01 12 23 34 45",
          "01 12 02 03 14", "01 02 03 04 45 46", "01 12 23 03 04"]
MAX_MEMBERS = 14


@dataclasses.dataclass
class Host:
    order: int = 0
    edges: list = dataclasses.field(default_factory=list)

    def add(self, neighbours):
        self.edges += [(v, self.order) for v in neighbours]
        self.order += 1

    def neighbours(self, v):
        return [u + w - v for u, w in self.edges if v in (u, w)]

    def graph6(self, chance):
        names = chance.sample(range(self.order), self.order)
        pairs = {frozenset((names[u], names[v])) for u, v in self.edges}
        bits = "".join("01"[{u, v} in pairs] for v in range(self.order) for u in range(v))
        size = [self.order] if self.order < 63 else [63, 0, self.order >> 6, self.order & 63]
        body = [int(bits[at:at + 6].ljust(6, "0"), 2) for at in range(0, len(bits), 6)]
        return "".join(chr(63 + sextet) for sextet in size + body)


def scattered(chance, order):
    """Many components, of few shapes."""
    host, shapes = Host(), chance.sample(PIECES, chance.randint(1, 2))
    while host.order < order:
        edges = [(int(u), int(v)) for u, v in chance.choice(shapes).split()]
        host.edges += [(host.order + u, host.order + v) for u, v in edges]
        host.order += 1 + max(map(max, edges))
    return host


def adorned(chance, order):
    """A ring with a few chords, and with leaves and twins."""
    ring = chance.randint(order // 3, order * 3 // 4)
    host = Host(ring, [(v, (v + 1) % ring) for v in range(ring)])
    host.edges += [(v, (v + chance.randint(2, 4)) % ring) for v in chance.sample(range(ring), 2)]
    reach = chance.choice([ring, ring, order])
    while host.order < order:
        v = chance.randrange(min(reach, host.order))
        twin = host.neighbours(v) if v < ring and len(host.neighbours(v)) < 4 else [v]
        host.add(chance.choice([[v], [v], twin, {v, *twin}]))
    return host


@dataclasses.dataclass
class Trial:
    kind: str
    numbers: range
    is_open: bool
    induced: bool
    dominating: bool
    hosts: list

    @property
    def pattern(self):
        end = "" if self.is_open else self.numbers[-1]
        return f"{self.kind}{self.numbers[0]}..{end}/{self.numbers.step}"

    @property
    def vertices(self):
        """For each unit of a member's number."""
        return KINDS[self.kind][2]

    @property
    def singles(self):
        return [f"{self.kind}{number}" for number in self.numbers]


def trial_for(chance, kind, induced, dominating, order):
    makers = [adorned] * 3 + [scattered] * (1 if kind in CONNECTED_KINDS else 4)
    hosts = [make(chance, order) for make in makers]
    first, unit, vertices = KINDS[kind]
    last = max(host.order for host in hosts) // vertices
    if chance.random() < 0.6:
        first += unit * chance.randrange(last // unit * 2 // 3)
    is_open = chance.random() < 0.6
    # A long step leaves no member between a first match and the largest one.
    step = unit * chance.choice([1, 2, 3, 4, last // unit // 3 + 1, last // unit // 2])
    while is_open and len(range(first, last + 1, step)) > MAX_MEMBERS:
        step += unit
    numbers = range(first, last + 1, step)[:MAX_MEMBERS]
    return Trial(kind, numbers, is_open, induced, dominating,
                 [host.graph6(chance) for host in hosts])


def trials(seed):
    """Every kind in every mode. Dominating matches have the most routes, and so more trials."""
    chance = random.Random(seed)
    kinds = [*KINDS, *["M", "paired:"] * 3]  # their larger sizes rest on a maximum matching
    modes = itertools.product(range(ROUNDS), kinds, (True, False), (True, True, False))
    for _, kind, induced, dominating in modes:
        order = chance.choice([17, 24, 40, 62, 70, 100, 125, 144])
        yield trial_for(chance, kind, induced, dominating, order)
