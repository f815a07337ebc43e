#include "dompat/screen.hpp"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <thread>
#include <utility>

#include "app/generated_input.hpp"
#include "app/screen/graph_feed.hpp"
#include "app/screen/hits.hpp"
#include "app/screen/mailbox.hpp"
#include "app/system/system.hpp"
#include "formats/input/folder.hpp"
#include "formats/input/open.hpp"
#include "matcher/registry.hpp"
#include "matcher/timeout.hpp"
#include "screen/pipeline.hpp"
#include "solver/deadline.hpp"

namespace dompat {

class Screen::State {
 public:
  State(const std::vector<std::string>& paths, const ScreenOptions& options) : State(options) {
    prepare_for_given_graphs(options);
    InputFiles files = expand_folders(paths);
    paths_ = std::move(files.paths);
    taken_.messages = std::move(files.warnings);
    if (std::count(paths_.begin(), paths_.end(), "-") > 1) {
      throw UsageError("standard input can be read only once");
    }
    const InputOptions input = input_options(options);
    if (!paths_.empty()) first_source_ = open_source(paths_.front(), input);
    job_.input_count = paths_.size();
    job_.open_input = [this, input](std::size_t index) {
      return index == 0 ? std::move(first_source_) : open_source(paths_[index], input);
    };
  }

  State(Graphs graphs, const ScreenOptions& options) : State(options) {
    prepare_for_given_graphs(options);
    graphs_ = std::move(graphs);
    feed_.emplace(job_.threads);
    mailbox_.report_progress();
    job_.input_count = 1;
    job_.open_input = [this](std::size_t /*index*/) { return feed_->source(); };
  }

  State(const std::string& geng_arguments, const ScreenOptions& options) : State(options) {
    app::generate_input(job_, geng_arguments, options.prune, taken_.messages);
    pipeline_.emplace(job_, packer_);
  }

  State(const State&) = delete;
  State& operator=(const State&) = delete;

  ~State() { stop(); }

  bool is_inherited() const { return forks_ != app::fork_count(); }

  void stop() {
    if (is_inherited()) return;
    const std::lock_guard lock(thread_mutex_);
    stopped_ = true;
    cancelled_ = true;
    if (feed_) feed_->close();
    mailbox_.abandon();
    if (thread_.joinable()) thread_.join();
  }

  bool ready() {
    check_usable();
    if (!started_) start();
    warn();
    if (has_outcome()) return true;
    position_ = taken_.position;
    if (feed_) draw_graphs();
    mailbox_.take(taken_);
    check_usable();  // The end that `stop` brings about is not the end of the input.
    unread_ = taken_.hits;
    warn();
    return has_outcome();
  }

  void wait_for(std::chrono::duration<double> time) {
    check_usable();
    const bool can_draw = feed_ && (position_ < taken_.position || feed_->has_room());
    if (!has_outcome() && !can_draw) mailbox_.wait_for_news(time);
  }

  std::optional<Hit> next() {
    while (!ready()) wait_for(std::chrono::hours(1));
    if (!unread_.empty()) {
      Hit hit = app::unpack_hit(unread_);
      position_ = hit.position;
      return hit;
    }
    position_ = taken_.position;
    if (const std::uint64_t dropped = std::exchange(taken_.totals.dropped_edges, 0); dropped > 0) {
      taken_.messages.push_back("loops and repeated edges dropped: " + std::to_string(dropped));
      warn();
    }
    if (taken_.error) std::rethrow_exception(taken_.error);
    return std::nullopt;
  }

  std::uint64_t position() const { return position_; }
  const Totals& totals() const { return taken_.totals; }

 private:
  explicit State(const ScreenOptions& options)
      : on_warning_(options.on_warning), packer_(paths_, job_.query, options.names) {
    constexpr unsigned max_threads = 4096;
    if (options.threads > max_threads) throw UsageError("there can be at most 4096 threads");
    if (options.shard_residue >= options.shard_modulus || options.shard_modulus > UINT32_MAX) {
      throw UsageError("a shard's residue must be below its modulus, and that below 2^32");
    }
    job_.query = query_for(options);
    job_.make_solver = [name = options.solver](std::span<const Goal> goals) {
      return make_solver(name, goals);
    };
    job_.threads = options.threads == 0 ? app::usable_cpus() : options.threads;
    job_.shard = {options.shard_residue, options.shard_modulus};
    job_.timeout = checked_timeout(options.timeout);
    job_.skip_bad = options.skip_bad;
    job_.cancelled = &cancelled_;
  }

  void prepare_for_given_graphs(const ScreenOptions& options) {
    if (options.prune) throw UsageError("prune needs geng as the source");
    pipeline_.emplace(job_, packer_);
  }

  static Query query_for(const ScreenOptions& options) {
    if (options.invert && options.patterns.empty()) throw UsageError("invert needs a pattern");
    const auto lists_of = [&](const std::vector<Pattern>& patterns) {
      std::vector<TargetList> lists;
      for (const Pattern& pattern : patterns) {
        check_size_limit(options.solver, lists.emplace_back(*pattern.targets_));
      }
      return lists;
    };
    Query query;
    query.patterns = lists_of(options.patterns);
    query.required = lists_of(options.contains);
    query.forbidden = lists_of(options.free);
    query.all = options.all;
    query.invert = options.invert;
    query.induced = options.induced;
    query.dominating = options.dominating;
    query.witness = options.witness && !options.invert;
    query.any_size = options.any_size;
    query.best_found = options.best_found;
    if (query.best_found && (!query.witness || query.any_size)) {
      throw UsageError("best_found needs witness, and goes with neither invert nor any_size");
    }
    try {
      for (const std::string& condition : options.where) add_condition(query, condition);
    } catch (const FormulaError& error) {
      throw with_pointer(error);
    }
    return query;
  }

  InputOptions input_options(const ScreenOptions& options) const {
    InputOptions input;
    input.format = options.format;
    input.id_column = options.id_column;
    input.graph_column = options.graph_column;
    input.max_vertices = options.max_vertices.value_or(input.max_vertices);
    input.max_record_bytes = options.max_record_bytes.value_or(input.max_record_bytes);
    input.threads = job_.threads;
    input.cancelled = &cancelled_;
    return input;
  }

  void check_usable() const {
    if (is_inherited()) {
      throw Error("this screen was opened before the process forked; open another in the child");
    }
    if (stopped_) throw Error("this screen has been stopped");
  }

  void start() {
    const std::lock_guard lock(thread_mutex_);
    if (!stopped_) thread_ = std::thread([this] { run(); });
    started_ = true;
  }

  void run() noexcept {
    std::exception_ptr error;
    try {
      pipeline_->run(mailbox_);
    } catch (...) {
      error = std::current_exception();
    }
    mailbox_.end(std::move(error));
  }

  bool has_outcome() const { return !unread_.empty() || taken_.ended; }

  /// A slow producer's hits should not wait for long, nor should a caller that polls.
  void draw_graphs() {
    feed_->settle(position_);
    const auto end = Deadline::Clock::now() + std::chrono::milliseconds(2);
    while (feed_->has_room() && Deadline::Clock::now() < end) {
      std::optional<Graph> graph = graphs_();
      if (!graph) return feed_->close();
      feed_->add(std::move(*graph));
    }
  }

  void warn() {
    if (taken_.messages.empty()) return;
    for (const std::string& message : std::exchange(taken_.messages, {})) {
      if (on_warning_) on_warning_(message);
    }
  }

  const unsigned forks_ = app::fork_count();
  std::atomic<bool> stopped_ = false;
  std::atomic<bool> cancelled_ = false;  ///< by `stop`, or by the pipeline at its end
  std::function<void(const std::string&)> on_warning_;
  std::vector<std::string> paths_;
  std::unique_ptr<Source> first_source_;
  Graphs graphs_;
  std::optional<app::GraphFeed> feed_;

  Job job_;
  app::HitPacker packer_;
  app::Mailbox mailbox_;
  std::optional<Pipeline> pipeline_;
  bool started_ = false;
  std::mutex thread_mutex_;
  std::thread thread_;

  app::Mailbox::Contents taken_;
  std::string_view unread_;  ///< of its hits
  std::uint64_t position_ = 0;
};

/// A child must not wait for threads that it does not have, nor for the locks that they held.
void Screen::Disposal::operator()(State* state) const {
  if (!state->is_inherited()) delete state;
}

Screen::Screen(const std::vector<std::string>& paths, const ScreenOptions& options)
    : state_(new State(paths, options)) {}

Screen::Screen(Graphs graphs, const ScreenOptions& options)
    : state_(new State(std::move(graphs), options)) {}

Screen::Screen(std::unique_ptr<State, Disposal> state) : state_(std::move(state)) {}

Screen Screen::generate(const std::string& arguments, const ScreenOptions& options) {
  return Screen(std::unique_ptr<State, Disposal>(new State(arguments, options)));
}

Screen::Screen(Screen&& other) noexcept = default;
Screen& Screen::operator=(Screen&& other) noexcept = default;
Screen::~Screen() = default;

std::optional<Hit> Screen::next() {
  return state_->next();
}

bool Screen::ready() {
  return state_->ready();
}

void Screen::wait_for(std::chrono::duration<double> time) {
  state_->wait_for(time);
}

void Screen::stop() {
  state_->stop();
}

std::uint64_t Screen::position() const {
  return state_->position();
}

ScreenTotals Screen::totals() const {
  const Totals& totals = state_->totals();
  return {totals.read, totals.considered, totals.selected, totals.undecided, totals.bad};
}

}  // namespace dompat
