"""Compression and archives: whole, joined, cut and corrupt. And files as people downloaded them."""
import gzip
import io
import json
import re
import zipfile

import harness
import reading
import samples
from samples import PACKERS, tar_of, zip_of, zstd

GRAPHS = ["Bw", ":Cf", "Dhc", ":DaYn", "IsP@OkWHG", ":Fa@x^"]
TEXT = samples.lines(GRAPHS).encode()


class Containers(reading.TestCase):
    def test_whole_and_joined_from_files_pieces_and_pipes(self):
        for kind, pack in PACKERS.items():
            twice = pack(TEXT) * 2
            for result in (self.read(twice), self.read(twice, "--piece", 1),
                           *self.read_files("-", stdin=twice)):
                self.assertEqual((result.errors, result.texts), ([], GRAPHS * 2), kind)

    def test_frames_of_any_kind_are_one_stream(self):
        skippable = b"\x5e\x2a\x4d\x18\x03\0\0\0abc"
        frames = [skippable, zstd(b"B"), skippable, zstd(b""), zstd(b"w\nB", "--long=31"),
                  PACKERS["xz"](b"g\n"), bytes(8), gzip.compress(b"A_\n")]
        self.assert_reads(self.read(b"".join(frames)), ["Bw", "Bg", "A_"])

    def test_a_cut_at_any_byte_is_an_error_after_whole_records_only(self):
        for kind, pack in PACKERS.items():
            whole = pack(TEXT)
            cuts = [whole[:size] for size in range(len(whole))]
            results = self.read_each(cuts, suffix="." + kind)
            for size, result in enumerate(results):
                with self.subTest(kind, size=size):
                    self.assert_refuses(result, f"f{size}.{kind}")
                    self.assertEqual(result.texts, GRAPHS[:len(result.texts)])
            self.assertEqual(results[-1].texts, GRAPHS, kind)

    def test_a_changed_byte_is_an_error_or_changes_nothing(self):
        for kind, pack in PACKERS.items():
            if kind == "tar":  # which has no checksum for contents
                continue
            whole = pack(TEXT)
            changed = [whole[:at] + bytes([whole[at] ^ 0x14]) + whole[at + 1:]
                       for at in range(len(whole))]
            for at, result in enumerate(self.read_each(changed)):
                self.assertTrue(result.errors or result.texts == GRAPHS, (kind, at))

    def test_every_block_before_a_damaged_one_is_read(self):
        def raw_block(content):
            return (len(content) << 3).to_bytes(3, "little") + content
        frame = b"\x28\xb5\x2f\xfd\x00\x00" + raw_block(b"Bw\n") + raw_block(b"Bg\n:B")
        result = self.read(frame + b"\xff" * 9)
        self.assertEqual(result.records, ["Bw", "Bg", None])
        self.assert_refuses(result, "line 3", "zstd", "corrupt")

    def test_bytes_after_the_end_are_an_error(self):
        for result in self.read_each([pack(TEXT) + b"Bw\n" for pack in PACKERS.values()]):
            self.assertEqual(result.texts, GRAPHS)
            self.assert_refuses(result, "corrupt")

    def test_members_have_their_own_format_and_label(self):
        members = {"set/": b"", "set/graph_12.lst": b"1:\n", "__MACOSX/set/._graph_12.lst": b"\0\5",
                   "set/.DS_Store": b"\0", "README.md": b"Bw\n", "more.g6.gz": gzip.compress(b"Bw"),
                   "inner.zip": zip_of({"Möbius.mc": b"\2\2\0"}), "bad.g6": b"Bw\nDh\n",
                   "notes": b"to do\n", "last": b"Bg\n"}
        for pack in (zip_of, tar_of):
            result = self.read(pack(members))
            self.assertEqual(result.records, ["12=@", "Bw", "A_", "Bw", None, None, "Bg"])
            self.assert_refuses(result, "input(bad.g6): line 2")
            self.assertEqual([w.split(":")[0] for w in result.warnings], ["input(README.md)"])
        self.assertIn("link", self.read(tar_of({"a.g6": None})).warnings[0])

    def test_notes_beside_a_network_are_skipped_and_graphs_are_not(self):
        notes = ["x/README.x", "x/meta.x_y", "x/ent.x_y.person.name"]
        result = self.read(tar_of({**dict.fromkeys(notes, b"1 2\n"), "x/out.x_y": b"% sym\n1 2\n",
                                   "meta.g6": b"Bw\n", "readme.g6": b"Bg\n", "meta": b"@\n"}))
        self.assert_reads(result, ["A_", "Bw", "Bg", "@"])
        self.assertEqual([w.split(":")[0] for w in result.warnings], [f"input({n})" for n in notes])

    def from_everywhere(self, content):
        return [self.read(content), self.read(gzip.compress(content)),
                *self.read_files("-", stdin=content)]

    def test_a_link_in_a_zip_is_no_graph(self):
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            link = zipfile.ZipInfo("latest.g6")
            link.external_attr = 0o120777 << 16
            archive.writestr(link, "Bg")
            archive.writestr("Bg", "Bw\n")
        for result in self.from_everywhere(packed.getvalue()):
            self.assert_reads(result, ["Bw"])
            self.assertIn("link", result.warnings[0])
        self.assert_refuses(self.read(packed.getvalue() * 2), "symbolic link")

    def test_zips_that_were_written_to_a_pipe(self):
        class Pipe(io.BytesIO):
            def seek(self, *_):
                raise OSError

        for method in (zipfile.ZIP_DEFLATED, zipfile.ZIP_BZIP2, zipfile.ZIP_LZMA):
            packed = Pipe()
            with zipfile.ZipFile(packed, "w", method) as archive:
                for name, content in samples.halves(TEXT).items():
                    archive.writestr(name, content)
            for result in self.from_everywhere(packed.getvalue()):
                self.assertEqual((result.errors, result.texts), ([], GRAPHS), method)

    def tar(self, *arguments):
        return harness.run("tar", "-c", *arguments, cwd=self.folder).stdout

    def test_old_and_labelled_tars(self):
        self.write("a.g6", TEXT)
        for option in ("--format=v7", "--label=my graphs"):
            for result in self.from_everywhere(self.tar(option, "a.g6")):
                self.assertEqual((result.errors, result.texts), ([], GRAPHS), option)

    def test_the_holes_of_a_sparse_member_are_zeros(self):
        # In multicode, each 0 here ends the empty list of a vertex.
        order = 40_000
        code = b">>multi_code be<<\0" + order.to_bytes(2, "big")
        with (self.folder / "holes").open("wb") as file:
            for _ in range(2):
                file.write(code)
                file.seek(2 * (order - 1), io.SEEK_CUR)
            file.truncate()
        packed = self.tar("--sparse", "--hole-detection=raw", "holes")
        self.assertLess(len(packed), order)
        self.assert_reads(self.read(packed), [samples.sparse6(samples.graph(order))] * 2)

    def test_what_cannot_be_opened(self):
        onion = TEXT
        for _ in range(9):
            onion = gzip.compress(onion)
        self.assert_refuses(self.read(onion), "nested deeper")
        self.assert_refuses(self.read(zip_of({"[Content_Types].xml": b"<Types/>"})), "CSV")
        encrypted = bytearray(zip_of({"a.g6": TEXT}))
        encrypted[6] |= 1
        self.assert_refuses(self.read(encrypted), "is encrypted")
        missing, folder = self.read_files("missing.g6", ".")
        self.assert_refuses(missing, "missing.g6", "No such file")
        self.assert_refuses(folder, "Is a directory")


def decode_graph6(record):
    order = ord(record[0]) - 63
    bits = "".join(f"{ord(c) - 63:06b}" for c in record[1:])
    pairs = [(u, v) for v in range(order) for u in range(v)]
    return samples.graph(order, [pair for pair, bit in zip(pairs, bits) if bit == "1"])


def lists_in(text):
    for block in re.findall(r"(?m)(?:^\d+:.*\n)+", text):
        rows = [row.split()[1:] for row in block.splitlines()]
        yield samples.graph(len(rows), [(v, int(u) - 1) for v, r in enumerate(rows) for u in r])


def graphs_in(name, text):
    """A second, naive reading of the downloads."""
    if name.endswith(".g6"):
        return [decode_graph6(line) for line in text.replace(">>graph6<<", "").split()]
    if name.endswith(".json"):
        return [decode_graph6(json.loads(text)["entity"]["canonicalForm"])]
    if name.endswith(".dot"):
        return [samples.graph(len(set(re.findall(r"\d+", body))),
                              [(int(u), int(v)) for u, v in re.findall(r"(\d+) -- (\d+)", body)])
                for body in text.split("}")[:-1]]
    if name.endswith((".col", ".gr")):
        edges = [(int(u) - 1, int(v) - 1) for u, v in re.findall(r"(?m)^e? ?(\d+) (\d+)$", text)]
        return [samples.graph(int(re.search(r"(?m)^p \w+ (\d+)", text)[1]), edges)]
    if text.startswith("0 "):
        rows = [row.split() for row in text.strip().splitlines()]
        return [samples.graph(len(rows), [(u, v) for u, row in enumerate(rows)
                                          for v, entry in enumerate(row) if entry == "1"])]
    lists = lists_in(text)
    orders = re.findall(r"Number of Vertices: (\d+)", text)
    return [next(lists) if int(order) else samples.graph(0) for order in orders] or list(lists)


@harness.needs_data
class RealFiles(reading.TestCase):
    def test_every_download_opens_without_options(self):
        paths = sorted((harness.DATA / "downloads").iterdir())
        self.assertTrue(paths)
        for path, result in zip(paths, self.read_files(*paths)):
            with self.subTest(path.name):
                graphs = graphs_in(path.name, path.read_text())
                self.assert_reads(result, [samples.graph6(g) for g in graphs])
                self.assertEqual(result.warnings, [])
                label = re.match(r"(?:graph_|hog)(\d+)|", path.name)[1] or ""
                self.assertEqual(set(result.labels), {label})

    def test_the_rome_graphs_have_their_names(self):
        path = harness.DATA / "rome-named.tsv.zst"
        rows = [row.split("\t") for row in zstd(path.read_bytes(), "-d").decode().splitlines()[1:]]
        [result] = self.read_files(path)
        self.assertTrue(result.labels == [row[0] for row in rows])
        sparse = samples.lines(row[1] for row in rows).encode()
        self.assert_reads(result, harness.nauty("copyg", "-qg", stdin=sparse).decode().split())


if __name__ == "__main__":
    harness.main()
