#include "formats/input/bytes/compression.hpp"

#include <array>
#include <string>
#include <utility>

#include "formats/input/bytes/decoders.hpp"

namespace dompat::input {
namespace {

struct Compression {
  const char* name;
  bool (*starts)(Reader&);
  std::unique_ptr<Decoder> (*make_decoder)();
};

bool starts_zstd(Reader& input) {
  const bool skippable = input.at(0) >> 4 == 5 && input.looking_at("\x2a\x4d\x18", 1);
  return skippable || input.looking_at("\x28\xb5\x2f\xfd");
}

/// "BZ" and then the end would pass for graph6, though with padding that no program writes.
bool starts_bzip2(Reader& input) {
  if (!input.looking_at("BZ")) return false;
  return input.at(2) == end_of_input ||
         (input.at(2) == 'h' && input.at(3) >= '1' && input.at(3) <= '9');
}

constexpr std::array compressions{
    Compression{"zstd", starts_zstd, make_zstd_decoder},
    Compression{"gzip", [](Reader& in) { return in.looking_at("\x1f\x8b"); }, make_gzip_decoder},
    Compression{"xz", [](Reader& in) { return in.looking_at("\3757zXZ"); }, make_xz_decoder},
    Compression{"bzip2", starts_bzip2, make_bzip2_decoder},
};

const Compression* compression_of(Reader& input) {
  for (const Compression& compression : compressions) {
    if (compression.starts(input)) return &compression;
  }
  return nullptr;
}

class Decompressor final : public ByteStream {
 public:
  explicit Decompressor(Reader packed) : packed_(std::move(packed)) {}

  std::size_t read(char* bytes, std::size_t room) override {
    for (;;) {
      if (fault_ != nullptr) fail(std::string("is corrupt (") + fault_ + ")");
      if (!in_frame_ && !start_frame()) return 0;
      const Decoder::Step step = decoder_->decode(packed_.held(), {bytes, room});
      packed_.skip(step.consumed);
      in_frame_ = !step.frame_ended;
      fault_ = step.fault;
      if (step.produced > 0) return step.produced;
      const bool starved = in_frame_ && fault_ == nullptr && packed_.held().empty();
      if (starved && !packed_.fill()) fail("is truncated: it ends in the middle of a frame");
    }
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const {
    throw InputError(std::string("the ") + compression_->name + " data " + cause);
  }

  bool start_frame() {
    while (packed_.peek() == 0) packed_.skip(1);  // xz and tape blocking pad with zeros
    if (packed_.peek() == end_of_input) return false;
    const Compression* const next = compression_of(packed_);
    if (next == nullptr) {
      packed_.throw_if_stopped();
      fail("is truncated or corrupt: the bytes after a frame do not start another");
    }
    if (next != compression_) decoder_ = next->make_decoder();
    compression_ = next;
    decoder_->start_frame();
    return true;
  }

  Reader packed_;
  const Compression* compression_ = nullptr;
  std::unique_ptr<Decoder> decoder_;
  bool in_frame_ = false;
  const char* fault_ = nullptr;
};

}  // namespace

bool is_compressed(Reader& input) {
  return compression_of(input) != nullptr;
}

Reader decompressed(Reader packed) {
  const Context& context = packed.context();
  return {std::make_shared<Decompressor>(std::move(packed)), context};
}

}  // namespace dompat::input
