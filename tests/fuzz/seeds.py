"""Writes the format tests' samples as a fuzzing corpus: seeds.py TARGET FOLDER."""
import pathlib
import sys

import oddities
import samples
import spellings

DETECT_IN_ONE_PIECE = b"\xfc"


def seeds(target):
    if target == "formula":
        return [b"5*gamma > 2*n or not (m/3 <= ceil(gamma_t/2) < 4)",
                b"n,min(size(K3,3),-maxdeg),gamma_c!=mindeg && !(components=1)",
                b"planar or girth % 2 < gamma_k(2)^-2,count(K1..),min(girth,inf)",
                b"9223372036854775807*gamma_i/floor(max(gamma_pr,n)) >= 1"]
    graphs = [samples.PAW, samples.K3, samples.graph(5, [(0, 4)])]
    if target == "codec":
        return [write(g).encode() for g in graphs for write in (samples.graph6, samples.sparse6)]
    files = [fmt.write(graphs if fmt.holds_many else graphs[:1]) for fmt in samples.FORMATS]
    files += [spelling.write(graphs[:1]).encode() for spelling in spellings.SPELLINGS]
    files += [row[0] for row in oddities.READABLE + oddities.REFUSED]
    files += [pack(files[0]) for pack in samples.PACKERS.values()]
    files += [files[0].decode().encode("utf-16")]
    return [content + DETECT_IN_ONE_PIECE for content in files]


folder = pathlib.Path(sys.argv[2])
folder.mkdir(exist_ok=True)
for number, seed in enumerate(seeds(sys.argv[1])):
    (folder / f"seed-{number}").write_bytes(seed)
