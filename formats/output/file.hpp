#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "formats/output/descriptor.hpp"
#include "formats/output/destination.hpp"

namespace dompat::output {

/// All that is needed to carry on with a partial file.
struct FileState {
  std::uint64_t bytes = 0;  ///< stored
  std::string pending;      ///< text that does not fill a compressed frame yet
};

/// A buffered output whose bytes depend on the text alone, not on when it came or in what parts.
/// An ordinary file gets its name only from publish(). Failures are OutputErrors.
class File {
 public:
  /// Leaves a partial file as it is, and refuses one that another process is writing.
  explicit File(Destination destination);
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  /// Removes a partial file that is empty.
  ~File();

  /// Whether the partial file is long enough to start from `state`.
  bool holds(const FileState& state) const;

  /// Discards whatever came after `state`. Call it before the first write.
  void start(const FileState& state = {});
  void write(std::string_view text);

  /// Passes on everything but an unfinished frame.
  void flush();
  bool can_flush() const { return !compressor_ && !state_.pending.empty(); }

  /// Makes what is stored survive a failure of the machine.
  FileState sync();

  /// Stores the rest. Nothing can be written after it, nor after a failure.
  void finish();
  void publish();

  bool is_terminal() const { return terminal_; }
  bool failed() const { return failed_; }
  /// Whether it is a pipe whose reader has gone.
  bool is_abandoned() const;
  std::uint64_t bytes() const { return state_.bytes; }
  const Destination& destination() const { return destination_; }

 private:
  void open_partial();
  void store(std::string_view bytes);
  [[noreturn]] void fail(int code);

  Destination destination_;
  Descriptor descriptor_;
  std::unique_ptr<Compressor> compressor_;
  FileState state_;
  bool terminal_ = false;
  bool failed_ = false;
  bool published_ = false;
};

}  // namespace dompat::output
