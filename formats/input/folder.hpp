// Folders as inputs, and the files that folders and archives hold beside graphs.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace dompat {

/// What a run writes, and so must not find in a folder.
struct OwnOutput {
  std::vector<std::string> files;  ///< "-" is standard output
  std::string pictures;            ///< the folder of --draw, if any
};

struct InputFiles {
  std::vector<std::string> paths;
  std::vector<std::string> warnings;
};

/// Replaces each folder in `names` by the files below it, in byte order of their paths. Throws
/// InputError for a folder that cannot be listed.
InputFiles expand_folders(const std::vector<std::string>& names, const OwnOutput& own = {});

namespace input {

std::string_view base_name(std::string_view path);
std::string_view last_extension(std::string_view name);
bool is_packed_extension(std::string_view extension);

/// What file managers add. It is skipped in silence.
bool is_clutter(std::string_view path);

/// The rest of a warning after the file's name, if the file is to be skipped; otherwise empty.
std::string_view reason_to_skip(std::string_view path, bool is_file);

}  // namespace input
}  // namespace dompat
