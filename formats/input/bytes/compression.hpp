#pragma once

#include "formats/input/bytes/reader.hpp"

namespace dompat::input {

/// Whether `input` starts as zstd, gzip, xz or bzip2 data does.
bool is_compressed(Reader& input);

/// The contents of all the frames in `packed`, as one stream.
Reader decompressed(Reader packed);

}  // namespace dompat::input
