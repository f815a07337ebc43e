#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "formats/input/format.hpp"

namespace dompat::input {

/// Peels compression and archives off `input` until a format is left. Messages call it `name`,
/// `path` may hint at the format or give an ID, and `layers` have been peeled off before.
std::unique_ptr<ChunkReader> open_layers(Reader input, const std::string& name,
                                         std::string_view path, std::size_t layers = 0);

/// Runs `step`, and puts `name` before the cause of its error.
template <class Step>
auto naming(const std::string& name, Step step) {
  try {
    return step();
  } catch (const InputError& error) {
    throw InputError(name + ": " + error.what());
  }
}

}  // namespace dompat::input
