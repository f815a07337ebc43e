// Hits on their way through the pipeline, which carries only bytes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "dompat/screen.hpp"
#include "screen/sink.hpp"

namespace dompat::app {

class HitPacker final : public Reporter {
 public:
  /// The arguments must outlive it. `paths` is empty for graphs that come from no file.
  HitPacker(const std::vector<std::string>& paths, const Query& query, bool with_names)
      : paths_(paths), query_(query), with_names_(with_names) {}

  void report(const Entry& entry, const Verdict& verdict, Piece& piece) const override;
  void report_undecided(const Entry& entry, const Verdict& verdict, Piece& piece) const override;
  void report_copy(const Entry& entry, const Member& member, std::span<const Vertex> copy,
                   Piece& piece) const override;
  std::string describe(const Entry& entry) const override;

 private:
  const std::vector<std::string>& paths_;
  const Query& query_;
  bool with_names_;
};

/// Removes the first hit from the text of some pieces.
Hit unpack_hit(std::string_view& text);

}  // namespace dompat::app
