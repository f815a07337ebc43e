#include "formats/output/compress.hpp"

#include <strings.h>
#define ZLIB_CONST
#include <zlib.h>
#include <zstd.h>

#include <new>

#include "dompat/error.hpp"

namespace dompat::output {
namespace {

class ZstdCompressor final : public Compressor {
 public:
  ZstdCompressor() {
    if (!context_) throw std::bad_alloc();
    ZSTD_CCtx_setParameter(context_.get(), ZSTD_c_checksumFlag, 1);
  }

  std::string_view frame(std::string_view text) override {
    buffer_.resize(ZSTD_compressBound(text.size()));
    const std::size_t size =
        ZSTD_compress2(context_.get(), buffer_.data(), buffer_.size(), text.data(), text.size());
    if (ZSTD_isError(size) != 0) throw Error(std::string("zstd: ") + ZSTD_getErrorName(size));
    return {buffer_.data(), size};
  }

 private:
  std::unique_ptr<ZSTD_CCtx, decltype(&ZSTD_freeCCtx)> context_{ZSTD_createCCtx(), ZSTD_freeCCtx};
  std::string buffer_;
};

class GzipCompressor final : public Compressor {
 public:
  GzipCompressor() {
    constexpr int level = 3;  // Higher levels are several times slower than the screening itself.
    constexpr int window_with_gzip_header = MAX_WBITS + 16;
    constexpr int memory_level = 8;
    if (deflateInit2(&stream_, level, Z_DEFLATED, window_with_gzip_header, memory_level,
                     Z_DEFAULT_STRATEGY) != Z_OK) {
      throw std::bad_alloc();
    }
  }
  GzipCompressor(const GzipCompressor&) = delete;
  GzipCompressor& operator=(const GzipCompressor&) = delete;
  ~GzipCompressor() override { deflateEnd(&stream_); }

  std::string_view frame(std::string_view text) override {
    deflateReset(&stream_);
    buffer_.resize(deflateBound(&stream_, text.size()));
    stream_.next_in = reinterpret_cast<const Bytef*>(text.data());
    stream_.avail_in = static_cast<uInt>(text.size());
    stream_.next_out = reinterpret_cast<Bytef*>(buffer_.data());
    stream_.avail_out = static_cast<uInt>(buffer_.size());
    if (deflate(&stream_, Z_FINISH) != Z_STREAM_END) throw Error("gzip: compression failed");
    return {buffer_.data(), stream_.total_out};
  }

 private:
  z_stream stream_{};
  std::string buffer_;
};

bool has_ending(std::string_view name, std::string_view ending) {
  return name.size() >= ending.size() &&
         ::strncasecmp(&name[name.size() - ending.size()], ending.data(), ending.size()) == 0;
}

}  // namespace

Compression compression_for(std::string_view name) {
  if (has_ending(name, ".zst")) return Compression::zstd;
  return has_ending(name, ".gz") ? Compression::gzip : Compression::none;
}

std::unique_ptr<Compressor> make_compressor(Compression compression) {
  if (compression == Compression::zstd) return std::make_unique<ZstdCompressor>();
  if (compression == Compression::gzip) return std::make_unique<GzipCompressor>();
  return nullptr;
}

}  // namespace dompat::output
