#include "formats/input/folder.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <utility>

#include "formats/input/text.hpp"

namespace dompat::input {

std::string_view base_name(std::string_view path) {
  return path.substr(path.find_last_of("/\\") + 1);
}

std::string_view last_extension(std::string_view name) {
  const std::size_t dot = name.rfind('.');
  return dot == std::string_view::npos ? "" : name.substr(dot + 1);
}

bool is_clutter(std::string_view path) {
  return base_name(path).starts_with("._") ||
         is_one_of(base_name(path), {".ds_store", "thumbs.db", "desktop.ini"});
}

bool is_packed_extension(std::string_view extension) {
  return is_one_of(extension, {"zst", "zstd", "gz", "xz", "bz2", "zip", "tar", "tgz"});
}

namespace {

bool is_of_graphs(std::string_view extension) {
  return is_packed_extension(extension) ||
         is_one_of(extension,
                   {"g6",      "s6",   "graph6", "sparse6",  "csv",    "tsv",     "json",  "lst",
                    "mat",     "mtx",  "edges",  "edgelist", "el",     "adjlist", "graph", "metis",
                    "lad",     "col",  "clq",    "gr",       "dimacs", "net",     "paj",   "gml",
                    "graphml", "gexf", "xml",    "dot",      "gv",     "pc",      "plc",   "mc"});
}

}  // namespace

std::string_view reason_to_skip(std::string_view path, bool is_file) {
  if (!is_file) return ": skipped, as it is a link or a device";
  const std::string_view name = base_name(path);
  const std::string_view extension = last_extension(name);
  const std::string_view stem = name.substr(0, name.find('.'));
  if (is_one_of(extension, {"md", "pdf", "png", "jpg", "svg", "log"}) ||
      (is_one_of(stem, {"readme", "license", "licence", "copying"}) && !is_of_graphs(extension))) {
    return ": skipped, as its name is a document's";
  }
  // KONECT puts the network's name in place of an extension: out.NAME, meta.NAME, ent.NAME.label.
  const bool is_beside_network = (stem == "meta" || stem == "ent") && stem != name &&
                                 !is_of_graphs(extension) && extension != "txt";
  return is_beside_network ? ": skipped, as its name is that of KONECT's notes on a network" : "";
}

namespace {

namespace fs = std::filesystem;

/// Knows a run's output under any of its names.
class OutputFilter {
 public:
  explicit OutputFilter(const OwnOutput& own) : pictures_(own.pictures) {
    add_stream(STDOUT_FILENO);
    add_stream(STDERR_FILENO);
    for (const std::string& name : own.files) {
      if (name == "-") continue;
      std::error_code ignored;
      fs::path target = name;
      for (int links = 0; links < 40 && fs::is_symlink(target, ignored); ++links) {
        target = target.parent_path() / fs::read_symlink(target, ignored);
      }
      for (const char* ending : {"", ".partial", ".checkpoint", ".checkpoint.new"}) {
        struct stat status {};
        if (::stat((target.string() + ending).c_str(), &status) == 0) add(status);
      }
    }
  }

  bool holds(const fs::path& path) const {
    struct stat status {};
    if (::stat(path.c_str(), &status) == 0 && files_.contains({status.st_dev, status.st_ino})) {
      return true;
    }
    std::error_code ignored;
    return !pictures_.empty() && is_picture(path.filename().string()) &&
           fs::equivalent(path.parent_path(), pictures_, ignored);
  }

 private:
  static bool is_picture(std::string_view name) {
    if (name.ends_with(".new")) name.remove_suffix(4);
    return is_digit(name.front()) && (name.ends_with(".dot") || name.ends_with(".svg"));
  }

  void add(const struct stat& status) { files_.emplace(status.st_dev, status.st_ino); }

  void add_stream(int descriptor) {
    struct stat status {};
    if (::fstat(descriptor, &status) == 0) add(status);
  }

  fs::path pictures_;
  std::set<std::pair<dev_t, ino_t>> files_;
};

/// Each path below `folder` that is no folder, and whether it is an ordinary file.
std::vector<std::pair<std::string, bool>> entries_below(const std::string& folder) {
  std::vector<std::pair<std::string, bool>> entries;
  for (std::vector<fs::path> waiting{folder}; !waiting.empty();) {
    const fs::path current = std::move(waiting.back());
    waiting.pop_back();
    try {
      for (const fs::directory_entry& entry : fs::directory_iterator(current)) {
        const fs::file_status status = entry.symlink_status();
        if (fs::is_directory(status)) {
          waiting.push_back(entry.path());
        } else {
          entries.emplace_back(entry.path().string(), fs::is_regular_file(status));
        }
      }
    } catch (const fs::filesystem_error& error) {
      throw InputError(current.string() + ": cannot list the folder: " + error.code().message());
    }
  }
  std::sort(entries.begin(), entries.end());
  return entries;
}

void add_folder(const std::string& folder, const OutputFilter& output, InputFiles& files) {
  const std::size_t before = files.paths.size();
  for (auto& [path, is_file] : entries_below(folder)) {
    if (is_clutter(path) || output.holds(path)) continue;
    const std::string_view reason = reason_to_skip(path, is_file);
    if (reason.empty()) {
      files.paths.push_back(std::move(path));
    } else {
      files.warnings.push_back(printable(path).append(reason));
    }
  }
  if (files.paths.size() == before) files.warnings.push_back(folder + ": no file to read in it");
}

}  // namespace
}  // namespace dompat::input

dompat::InputFiles dompat::expand_folders(const std::vector<std::string>& names,
                                          const OwnOutput& own) {
  InputFiles files;
  for (const std::string& name : names) {
    std::error_code ignored;
    if (name != "-" && std::filesystem::is_directory(name, ignored)) {
      input::add_folder(name, input::OutputFilter(own), files);
    } else {
      files.paths.push_back(name);
    }
  }
  return files;
}
