#pragma once

#include <memory>
#include <string_view>

#include "formats/input/format.hpp"

namespace dompat::input {

/// House of Graphs calls the download of one graph graph_<id>.g6 and the like. If `file_name` has
/// that form and `chunks` hold exactly one record, the record gets the ID as its label.
std::unique_ptr<ChunkReader> with_download_label(std::unique_ptr<ChunkReader> chunks,
                                                 std::string_view file_name);

}  // namespace dompat::input
