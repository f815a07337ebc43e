#include "app/results/result_writer.hpp"

#include <exception>
#include <utility>

namespace dompat::app {

ResultWriter::ResultWriter(const Config& config, const output::Report& report, Console& console)
    : config_(config),
      report_(report),
      console_(console),
      results_(config.output),
      streams_{&results_},
      checkpoint_path_(results_.file.destination().checkpoint_path()) {
  for (const std::string& warning : config.warnings) console.warn(warning);
  if (config.undecided) streams_.push_back(&undecided_.emplace(*config.undecided));
  if (config.draw) output::make_directories(*config.draw);
  account_.inputs.resize(config.inputs().size());

  if (config.resume) resumed_ = read_checkpoint(checkpoint_path_, config);
  if (resumed_ && !(results_.file.holds(resumed_->output) &&
                    (!undecided_ || undecided_->file.holds(resumed_->undecided)))) {
    console.say(checkpoint_path_ + ": the partial results are gone; starting from the beginning");
    resumed_.reset();
  }
  if (!resumed_ || (resumed_->account.position == 0 && !resumed_->account.bookmark)) {
    start_afresh();
    return;
  }
  head_ = {resumed_->account.position, resumed_->account.totals.selected};
  if (resumed_->account.bookmark) begin_at(*resumed_->account.bookmark);
  has_checkpoint_ = true;
  earlier_seconds_ = resumed_->account.seconds;
  status_.replaying = true;
}

void ResultWriter::begin_at(const Bookmark& bookmark) {
  if (!config_.generator->resume_at(bookmark.text)) refuse_damaged_checkpoint(checkpoint_path_);
  account_.inputs.front() = bookmark.before;
  account_.position = head_.start = bookmark.before.records;
}

void ResultWriter::start_afresh() {
  resumed_.reset();
  if (results_.file.destination().staged) output::remove_file(checkpoint_path_);
  for (Stream* stream : streams_) stream->file.start();
  results_.file.write(report_.header());
  if (undecided_) undecided_->file.write(output::undecided_header);
}

void ResultWriter::write(const Piece& piece) {
  const std::lock_guard lock(mutex_);
  if (!resumed_) record(piece);
  count(piece);
  if (resumed_) replay(piece);
  between_graphs_ = !piece.inside_graph;
  save_checkpoint_if_due();
  const std::lock_guard status_lock(status_mutex_);
  status_ = {account_.totals, bytes_done_, is_replaying()};
}

void ResultWriter::count(const Piece& piece) {
  if (!config_.generator) bytes_done_ = piece.bytes_done;
  if (!piece.bookmark.empty()) {
    account_.bookmark = {piece.bookmark, account_.inputs.front()};
    bytes_done_ = geng::Generator::work_before(piece.bookmark);
    moved_on_ = true;
  }
  if (piece.end > piece.begin) {
    account_.inputs[piece.input].records += piece.end - piece.begin;
    account_.inputs[piece.input].fingerprint += piece.fingerprint;
    moved_on_ = true;
  }
  account_.position = piece.end;
  account_.totals.add(piece.totals);
  extend_tally(account_.tally, piece.tally);
}

void ResultWriter::replay(const Piece& piece) {
  pass_on_messages(piece);
  if (piece.last) refuse_checkpoint(checkpoint_path_, "the input is shorter than it was");
  if (account_.position < head_.position) return;
  if (account_.inputs != resumed_->account.inputs) {
    refuse_checkpoint(checkpoint_path_, "the input differs from the one it was made with");
  }
  results_.file.start(resumed_->output);
  if (undecided_) undecided_->file.start(resumed_->undecided);
  account_ = resumed_->account;
  resumed_.reset();
  moved_on_ = false;
  if (config_.quiet) return;
  console_.say("resuming after " + std::to_string(head_.position) + " records");
}

void ResultWriter::record(const Piece& piece) {
  between_graphs_ = false;
  if (!piece.text.empty()) {
    const auto room = make_room();
    results_.worth_keeping = true;
    results_.file.write(piece.text);
  }
  if (!piece.undecided_text.empty()) {
    undecided_->worth_keeping = true;
    undecided_->file.write(piece.undecided_text);
  }
  for (const Picture& picture : piece.pictures) {
    output::replace_file(*config_.draw + '/' + picture.file_name, picture.content, false);
  }
  const bool hint = piece.hides_names && !std::exchange(hinted_, true);
  if (hint || piece.has_messages()) flush();
  if (hint) console_.say("hint: vertices count from 0 here; --names prints the file's own");
  pass_on_messages(piece);
}

void ResultWriter::pass_on_messages(const Piece& piece) {
  for (const std::string& warning : piece.warnings) console_.warn(warning);
  for (const std::string& message : piece.messages) console_.say(message);
}

/// Keeps the progress line out of results that go to the terminal.
std::unique_lock<std::recursive_mutex> ResultWriter::make_room() {
  if (!results_.file.is_terminal()) return {};
  return console_.clear();
}

void ResultWriter::flush() {
  for (Stream* stream : streams_) {
    if (!stream->file.can_flush()) continue;
    const auto room = make_room();
    stream->file.flush();
  }
}

void ResultWriter::tick() {
  const std::unique_lock lock(mutex_, std::try_to_lock);
  if (!lock) return;
  flush();
  if (results_.file.is_abandoned()) {
    throw output::OutputError(results_.file.destination().name, "write", EPIPE);
  }
  save_checkpoint_if_due();
}

Status ResultWriter::status() {
  const std::lock_guard lock(status_mutex_);
  return status_;
}

const Account& ResultWriter::account() {
  const std::chrono::duration<double> elapsed = Clock::now() - started_;
  account_.seconds = earlier_seconds_ + elapsed.count();
  return account_;
}

void ResultWriter::save_checkpoint_if_due() {
  constexpr std::chrono::milliseconds interval{750};
  if (config_.resume && Clock::now() - saved_at_ >= interval) save_checkpoint();
}

void ResultWriter::save_checkpoint() {
  if (!config_.resume || resumed_ || !between_graphs_ || !moved_on_) return;
  Checkpoint checkpoint{account(), {}, {}};
  if (results_.file.failed() || (undecided_ && undecided_->file.failed())) return;
  // The results must be on the disk before the checkpoint that vouches for them.
  checkpoint.output = results_.file.sync();
  if (undecided_) checkpoint.undecided = undecided_->file.sync();
  output::replace_file(checkpoint_path_, checkpoint_json(config_, checkpoint), true);
  has_checkpoint_ = true;
  moved_on_ = false;
  saved_at_ = Clock::now();
}

void ResultWriter::complete() {
  between_graphs_ = false;
  results_.file.write(report_.footer(account_.totals, account_.tally));
  for (Stream* stream : streams_) stream->file.finish();
  // The results come last, so that whoever sees them finds the rest.
  if (undecided_) undecided_->file.publish();
  results_.file.publish();
  if (config_.resume) output::remove_file(checkpoint_path_);
}

void ResultWriter::suspend() {
  if (resumed_) return;
  std::exception_ptr failure;
  const auto attempt = [&](const auto& step) {
    try {
      step();
    } catch (const Error&) {
      if (!failure) failure = std::current_exception();
    }
  };
  attempt([&] { save_checkpoint(); });
  for (Stream* stream : streams_) {
    const bool keep = stream->worth_keeping || has_checkpoint_;
    if (!keep && (stream->file.destination().staged || account_.position == 0)) {
      attempt([&] { stream->file.start(); });
    } else if (!stream->file.failed()) {
      attempt([&] { stream->file.finish(); });
    }
  }
  if (failure) std::rethrow_exception(failure);
}

std::vector<std::string> ResultWriter::where_results_are() const {
  std::vector<std::string> notes;
  for (const Stream* stream : streams_) {
    const output::Destination& place = stream->file.destination();
    if (!place.staged || stream->file.bytes() == 0) continue;
    notes.push_back(place.name + " was not written; its lines so far are in " +
                    place.partial_path());
  }
  if (has_checkpoint_ && !resumed_) notes.emplace_back("the same command continues the run");
  return notes;
}

}  // namespace dompat::app
