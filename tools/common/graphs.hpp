#pragma once

#include <cstdint>
#include <cstdio>
#include <string>

#include "formats/input/open.hpp"

namespace dompat::tools {

/// Calls visit(position, graph) for the graphs of a file, from position 1, while it returns true.
template <class Visit>
void for_each_graph(const std::string& path, const InputOptions& options, Visit visit) {
  const auto source = open_source(path, options);
  Record record;
  std::uint64_t position = 0;
  while (const auto chunk = source->next()) {
    chunk->scan();
    chunk->link();
    for (const std::string& warning : chunk->warnings()) {
      std::fprintf(stderr, "warning: %s\n", warning.c_str());
    }
    for (std::size_t i = 0; i < chunk->size(); ++i) {
      chunk->decode(i, record);
      if (!visit(++position, record.graph)) return;
    }
  }
}

}  // namespace dompat::tools
