#include "formats/input/layers.hpp"

#include <utility>

#include "formats/input/bytes/archive.hpp"
#include "formats/input/bytes/compression.hpp"
#include "formats/input/detection/detect.hpp"
#include "formats/input/download_label.hpp"
#include "formats/input/folder.hpp"
#include "formats/input/parsing/graph_sink.hpp"

namespace dompat::input {
namespace {

/// An archive can hold itself.
constexpr std::size_t max_layers = 8;

std::string format_extension(std::string_view name) {
  while (is_packed_extension(last_extension(name))) name = name.substr(0, name.rfind('.'));
  std::string extension(last_extension(name));
  std::transform(extension.begin(), extension.end(), extension.begin(), lower);
  return extension;
}

/// The members of an archive, one after another.
class MemberReader final : public ChunkReader {
 public:
  MemberReader(Reader input, std::string name, std::size_t layers)
      : context_(input.context()),
        archive_(Archive::open(std::move(input))),
        name_(std::move(name)),
        layers_(layers) {}

  std::unique_ptr<Chunk> next() override {
    for (;;) {
      if (auto chunk = member_ ? member_->next() : nullptr) return chunk;
      member_.reset();
      const auto member = naming(name_, [&] { return archive_->next_member(); });
      if (!member) return nullptr;
      if (is_clutter(member->path)) continue;
      if (member->path == "[Content_Types].xml" || member->path == "mimetype" ||
          member->path.starts_with("xl/") || member->path == "_rels/.rels" ||
          member->path == "docProps/app.xml") {
        throw InputError(name_ + ": this is an office document; save the sheet as CSV");
      }
      const std::string name = name_ + "(" + printable(member->path) + ")";
      const std::string_view reason = reason_to_skip(member->path, member->is_file);
      if (!reason.empty()) return notice(name + std::string(reason));
      member_ = open_layers(Reader(archive_, context_), name, member->path, layers_);
    }
  }

 private:
  const Context& context_;
  std::shared_ptr<Archive> archive_;
  std::string name_;
  std::size_t layers_;
  std::unique_ptr<ChunkReader> member_;
};

}  // namespace

std::unique_ptr<ChunkReader> open_layers(Reader input, const std::string& name,
                                         std::string_view path, std::size_t layers) {
  return naming(name, [&]() -> std::unique_ptr<ChunkReader> {
    if (input.peek() == end_of_input && is_packed_extension(last_extension(path))) {
      throw InputError("the file is truncated: a compressed file or archive is never empty");
    }
    while (is_compressed(input)) {
      check_depth(++layers, max_layers);
      input = decompressed(std::move(input));
    }
    if (is_archive(input)) {
      check_depth(++layers, max_layers);
      return std::make_unique<MemberReader>(std::move(input), name, layers);
    }
    if (last_extension(path) == "tar" && input.ended() &&
        input.held().find('\n') == std::string_view::npos) {
      throw InputError("the tar archive is truncated in its first header");
    }
    const std::string_view file_name = base_name(path);
    return with_download_label(open_format(std::move(input), name, format_extension(file_name)),
                               file_name);
  });
}

}  // namespace dompat::input
