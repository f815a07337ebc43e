#include "app/run.hpp"

#include <algorithm>
#include <csignal>
#include <new>

#include "app/progress/progress_thread.hpp"
#include "app/results/result_writer.hpp"
#include "app/system/signals.hpp"

namespace dompat::app {
namespace {

bool is_closed_pipe(const std::exception_ptr& error) {
  try {
    std::rethrow_exception(error);
  } catch (const output::OutputError& cause) {
    return cause.is_closed_pipe();
  } catch (...) {
    return false;
  }
}

class ScreeningRun {
 public:
  ScreeningRun(const Config& config, Console& console)
      : config_(config),
        console_(console),
        report_(config.job.query, config.report, *config.job.cancelled),
        pipeline_(config.job, report_),
        summary_(config.summary
                     ? std::make_unique<output::File>(output::Destination(*config.summary))
                     : nullptr),
        writer_(config, report_, console) {}

  ExitStatus carry_out() {
    if (config_.draw && !config_.report.graphviz) {
      console_.say(
          "Graphviz (dot, with its neato engine) is not installed, so the pictures are DOT files "
          "only");
    }
    attempt([&] { screen(); });
    if (ending_ != Ending::cancelled) complete_ = attempt([&] { writer_.complete(); });
    if (!complete_) attempt([&] { writer_.suspend(); });
    // A run that never reached its checkpoint has changed nothing, and knows no totals.
    if (summary_ && !writer_.is_replaying()) attempt([&] { write_summary(); });
    if (lost_reader()) return failure;

    ExitStatus status = all_decided;
    for (const std::exception_ptr& error : errors_) {
      status = std::max(status, explain(error, console_));
    }
    if (status != bad_usage) conclude();
    if (status != all_decided) return status;
    const Totals& totals = writer_.account().totals;
    if (!complete_ || totals.bad > 0) return failure;
    return totals.undecided > 0 ? some_undecided : all_decided;
  }

  /// The signal that the process should die of, or 0.
  int fatal_signal() const {
    if (interruption() != 0 && !complete_) return interruption();
    return lost_reader() ? SIGPIPE : 0;
  }

 private:
  bool lost_reader() const {
    return !errors_.empty() && std::all_of(errors_.begin(), errors_.end(), is_closed_pipe);
  }

  template <class Step>
  bool attempt(const Step& step) {
    try {
      step();
      return true;
    } catch (...) {
      errors_.push_back(std::current_exception());
      return false;
    }
  }

  void screen() {
    ProgressThread progress_thread(config_, pipeline_, writer_, console_);
    const Ending ending = pipeline_.run(writer_, writer_.head());
    if (const std::exception_ptr error = progress_thread.stop()) std::rethrow_exception(error);
    // Ctrl-C stops the producer too, and the end of its output may be the first we hear of it.
    if (interruption() == 0) ending_ = ending;
  }

  void write_summary() {
    summary_->start();
    summary_->write(summary_json(config_, writer_.account(), writer_.output_bytes(), complete_));
    summary_->finish();
    summary_->publish();
  }

  void conclude() {
    const Account& account = writer_.account();
    if (account.totals.dropped_edges > 0) {
      const std::string& input = config_.inputs().front();
      console_.warn(
          (config_.inputs().size() == 1 && input != "-" ? input + ": " : "") +
          "loops and repeated edges dropped: " + std::to_string(account.totals.dropped_edges));
    }
    if (config_.stats) {
      for (const std::string& row : statistics_table(pipeline_.statistics())) console_.say(row);
    }
    if (complete_ && config_.quiet) return;
    std::string line = closing_line(config_, account.totals, account.seconds);
    if (complete_) {
      if (ending_ == Ending::max_count) line += "; stopped by --max-count";
      console_.say(line);
      return;
    }
    if (interruption() != 0) {
      for (const std::string& graph : pipeline_.unfinished()) console_.say(graph);
      console_.say("interrupted by " + std::string(signal_name(interruption())) +
                   "; the run is incomplete" + (config_.quiet ? "" : ": " + line));
    } else if (!config_.quiet) {
      console_.say("the run is incomplete: " + line);
    }
    for (const std::string& note : writer_.where_results_are()) console_.say(note);
  }

  const Config& config_;
  Console& console_;
  const output::Report report_;
  Pipeline pipeline_;
  std::unique_ptr<output::File> summary_;
  ResultWriter writer_;

  Ending ending_ = Ending::cancelled;
  bool complete_ = false;
  std::vector<std::exception_ptr> errors_;
};

}  // namespace

ExitStatus run(const Config& config, Console& console) {
  catch_interruptions();
  ExitStatus status = failure;
  int signal = 0;
  {
    // Dying of a signal runs no destructors, so the run must have tidied up by then.
    ScreeningRun current(config, console);
    status = current.carry_out();
    signal = current.fatal_signal();
  }
  if (signal != 0) die_of(signal);
  return status;
}

ExitStatus explain(const std::exception_ptr& error, Console& console) {
  try {
    std::rethrow_exception(error);
  } catch (const FormulaError& cause) {
    console.say(cause.what());
    for (const std::string& line : cause.lines) console.say(line);
    return bad_usage;
  } catch (const UsageError& cause) {
    console.say(cause.what());
    return bad_usage;
  } catch (const std::bad_alloc&) {
    console.say("out of memory");
  } catch (const std::exception& cause) {
    console.say(cause.what());
  }
  return failure;
}

}  // namespace dompat::app
