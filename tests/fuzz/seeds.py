"""Writes the format tests' samples as a fuzzing corpus: seeds.py TARGET FOLDER."""
import pathlib
import sys

import oddities
import samples

DETECT_IN_ONE_PIECE = b"\xfc"


def seeds(target):
    graphs = [samples.PAW, samples.K3, samples.graph(5, [(0, 4)])]
    if target == "codec":
        return [write(g).encode() for g in graphs for write in (samples.graph6, samples.sparse6)]
    files = [fmt.write(graphs if fmt.holds_many else graphs[:1]) for fmt in samples.FORMATS]
    files += [row[0] for row in oddities.READABLE + oddities.REFUSED]
    files += [pack(files[0]) for pack in samples.PACKERS.values()]
    files += [files[0].decode().encode("utf-16")]
    return [content + DETECT_IN_ONE_PIECE for content in files]


folder = pathlib.Path(sys.argv[2])
folder.mkdir(exist_ok=True)
for number, seed in enumerate(seeds(sys.argv[1])):
    (folder / f"seed-{number}").write_bytes(seed)
