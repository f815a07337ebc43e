#pragma once

#include <doctest/doctest.h>
#include <unistd.h>

#include <cstdlib>
#include <string>

namespace dompat::testing {

/// A file that lasts as long as this object. It lies in the working folder, because the system's
/// temporary one may forbid running programs.
struct NamedFile {
  std::string path = "./dompat-test-XXXXXX";

  explicit NamedFile(const std::string& text) {
    const int descriptor = mkstemp(path.data());
    REQUIRE(write(descriptor, text.data(), text.size()) == static_cast<ssize_t>(text.size()));
    close(descriptor);
  }
  NamedFile(const NamedFile&) = delete;
  NamedFile& operator=(const NamedFile&) = delete;
  ~NamedFile() { unlink(path.c_str()); }
};

}  // namespace dompat::testing
