#pragma once

#include <chrono>
#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "app/options/config.hpp"
#include "app/results/checkpoint_and_summary.hpp"
#include "app/system/console.hpp"
#include "formats/output/file.hpp"
#include "formats/output/report.hpp"

namespace dompat::app {

struct Status {
  Totals totals;
  std::uint64_t bytes_done = 0;  ///< or a generator's work
  bool replaying = false;        ///< the input is being compared with a checkpoint
};

/// Writes the results of a run and keeps its account. On resuming it changes no file until the
/// input has been seen to agree with the checkpoint.
class ResultWriter final : public Sink {
 public:
  /// Opens the outputs and reads the checkpoint. The arguments must outlive it.
  ResultWriter(const Config& config, const output::Report& report, Console& console);

  /// What the checkpoint covers.
  Head head() const { return head_; }

  void write(const Piece& piece) override;

  /// Passes on buffered results, and saves a checkpoint if one is due. Any thread may call these
  /// two. It throws if a write fails or the reader of the results has gone.
  void tick();
  Status status();

  /// Gives the outputs their names.
  void complete();

  /// Keeps what there is under the partial names.
  void suspend();
  std::vector<std::string> where_results_are() const;

  bool is_replaying() const { return resumed_.has_value(); }
  const Account& account();
  std::uint64_t output_bytes() const { return results_.file.bytes(); }

 private:
  using Clock = std::chrono::steady_clock;

  struct Stream {
    explicit Stream(const std::string& name) : file(output::Destination(name)) {}
    output::File file;
    bool worth_keeping = false;
  };

  void start_afresh();
  void begin_at(const Bookmark& bookmark);
  void count(const Piece& piece);
  void replay(const Piece& piece);
  void record(const Piece& piece);
  void pass_on_messages(const Piece& piece);
  void flush();
  void save_checkpoint_if_due();
  void save_checkpoint();
  std::unique_lock<std::recursive_mutex> make_room();

  const Config& config_;
  const output::Report& report_;
  Console& console_;
  Stream results_;
  std::optional<Stream> undecided_;
  std::vector<Stream*> streams_;
  const std::string checkpoint_path_;
  Head head_;

  std::mutex mutex_;
  std::optional<Checkpoint> resumed_;  ///< until the input has reached it
  Account account_;
  bool between_graphs_ = true;  ///< the streams hold just what the account says
  double earlier_seconds_ = 0;
  const Clock::time_point started_ = Clock::now();
  Clock::time_point saved_at_ = started_;
  bool has_checkpoint_ = false;
  bool moved_on_ = false;  ///< since the checkpoint
  bool hinted_ = false;
  std::uint64_t bytes_done_ = 0;

  std::mutex status_mutex_;  ///< apart from mutex_, which a stalled reader can hold up
  Status status_;
};

}  // namespace dompat::app
