#pragma once

#include <algorithm>
#include <memory>
#include <string_view>

#include "formats/input/bytes/reader.hpp"

namespace dompat::testing {

/// A reader to which `bytes` come at most `piece` at a time, as they may from a pipe.
inline input::Reader in_pieces(std::string_view bytes, std::size_t piece,
                               const input::Context& context) {
  struct Pieces final : input::ByteStream {
    std::string_view rest;
    std::size_t size = 0;

    std::size_t read(char* out, std::size_t room) override {
      const std::size_t count = rest.copy(out, std::min(room, size));
      rest.remove_prefix(count);
      return count;
    }
  };
  const auto stream = std::make_shared<Pieces>();
  stream->rest = bytes;
  stream->size = piece;
  return {stream, context};
}

}  // namespace dompat::testing
