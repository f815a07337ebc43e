#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "app/python/interpreter.hpp"
#include "app/system/system.hpp"
#include "dompat/screen.hpp"

namespace dompat::python {
namespace {

/// The library calls back only inside `ready` and `next`, so always with the GIL held.
class InterruptibleScreen {
 public:
  InterruptibleScreen(const std::vector<std::string>& paths, ScreenOptions options, py::object warn)
      : screen_(std::in_place, paths, with_warnings(std::move(options), std::move(warn))) {}

  InterruptibleScreen(const std::string& geng_arguments, ScreenOptions options, py::object warn)
      : screen_(
            Screen::generate(geng_arguments, with_warnings(std::move(options), std::move(warn)))) {}

  InterruptibleScreen(const py::iterator& graphs, ScreenOptions options, py::object warn)
      : screen_(
            std::in_place, [this, graphs] { return draw(graphs); },
            with_warnings(std::move(options), std::move(warn))) {}

  py::object next() {
    const std::unique_ptr<bool, void (*)(bool*)> busy(claim(), [](bool* flag) { *flag = false; });
    if (!screen_) return py::none();
    while (!screen_->ready()) {
      without_gil([&] { screen_->wait_for(signal_patience); });
      check_signals();
      // Lets the caller forget the graphs that were no hits.
      if (screen_->position() > position_) return py::int_(position_ = screen_->position());
    }
    const std::optional<Hit> hit = screen_->next();
    if (!hit && producer_error_) std::rethrow_exception(producer_error_);
    if (!hit) return py::none();
    position_ = hit->position;
    py::list names;
    for (const std::string& name : hit->names) names.append(text_of(name));
    return py::make_tuple(hit->answer == Answer::yes, text_of(hit->id), hit->position, hit->record,
                          hit->pattern, hit->witness, hit->best, hit->at_least, names);
  }

  void close() {
    *claim() = false;
    if (screen_) totals_ = screen_->totals();
    screen_.reset();
    producer_error_ = nullptr;
  }

  /// A child does not have the thread that was advancing it.
  bool busy() const { return busy_ && claimed_after_forks_ == app::fork_count(); }

  py::tuple totals() const {
    const ScreenTotals now = screen_ ? screen_->totals() : totals_;
    return py::make_tuple(now.read, now.considered, now.selected, now.undecided, now.bad);
  }

 private:
  static ScreenOptions with_warnings(ScreenOptions options, py::object warn) {
    options.on_warning = [warn = std::move(warn)](const std::string& text) {
      const py::str message = text_of(text);
      const auto result = py::reinterpret_steal<py::object>(
          enter_python([&] { return PyObject_CallOneArg(warn.ptr(), message.ptr()); }));
      if (!result) throw py::error_already_set();
    };
    return options;
  }

  /// Another thread, or a callback, may come in while `next` runs.
  bool* claim() {
    if (busy()) throw UsageError("this screen is already being advanced");
    busy_ = true;
    claimed_after_forks_ = app::fork_count();
    return &busy_;
  }

  /// As in a file, the hits before a bad graph come first. Ctrl-C does not wait for them.
  std::optional<Graph> draw(const py::iterator& graphs) {
    try {
      const auto graph = py::reinterpret_steal<py::object>(
          enter_python([&] { return PyIter_Next(graphs.ptr()); }));
      ++drawn_;
      if (graph) return graph_of(graph);
      if (PyErr_Occurred() != nullptr) throw py::error_already_set();
    } catch (const py::error_already_set& error) {
      if (!error.matches(PyExc_Exception)) throw;
      producer_error_ = std::current_exception();
    } catch (const InputError& error) {
      producer_error_ = std::make_exception_ptr(
          InputError("graph " + std::to_string(drawn_) + ": " + error.what()));
    }
    return std::nullopt;
  }

  bool busy_ = false;
  unsigned claimed_after_forks_ = 0;
  std::uint64_t drawn_ = 0;
  std::uint64_t position_ = 0;
  std::exception_ptr producer_error_;
  ScreenTotals totals_;
  std::optional<Screen> screen_;
  StopAtExit at_exit_{[this] {
    if (screen_) screen_->stop();
  }};
};

}  // namespace

void bind_screening(py::module_& module) {
  py::class_<ScreenOptions>(module, "ScreenOptions")
      .def(py::init<>())
      .def_readwrite("patterns", &ScreenOptions::patterns)
      .def_readwrite("contains", &ScreenOptions::contains)
      .def_readwrite("free", &ScreenOptions::free)
      .def_readwrite("where", &ScreenOptions::where)
      .def_readwrite("all", &ScreenOptions::all)
      .def_readwrite("invert", &ScreenOptions::invert)
      .def_readwrite("induced", &ScreenOptions::induced)
      .def_readwrite("dominating", &ScreenOptions::dominating)
      .def_readwrite("witness", &ScreenOptions::witness)
      .def_readwrite("any_size", &ScreenOptions::any_size)
      .def_readwrite("best_found", &ScreenOptions::best_found)
      .def_readwrite("names", &ScreenOptions::names)
      .def_readwrite("prune", &ScreenOptions::prune)
      .def_readwrite("solver", &ScreenOptions::solver)
      .def_readwrite("threads", &ScreenOptions::threads)
      .def_readwrite("shard_residue", &ScreenOptions::shard_residue)
      .def_readwrite("shard_modulus", &ScreenOptions::shard_modulus)
      .def_readwrite("format", &ScreenOptions::format)
      .def_readwrite("id_column", &ScreenOptions::id_column)
      .def_readwrite("graph_column", &ScreenOptions::graph_column)
      .def_readwrite("skip_bad", &ScreenOptions::skip_bad)
      .def_readwrite("max_vertices", &ScreenOptions::max_vertices)
      .def_readwrite("max_record_bytes", &ScreenOptions::max_record_bytes)
      .def("set_timeout", [](ScreenOptions& options, std::optional<double> seconds) {
        options.timeout = duration_of(seconds);
      });

  py::class_<InterruptibleScreen>(module, "Screen")
      .def(py::init<const py::iterator&, ScreenOptions, py::object>())
      .def(py::init<const std::vector<std::string>&, ScreenOptions, py::object>())
      .def(py::init<const std::string&, ScreenOptions, py::object>())
      .def("next", &InterruptibleScreen::next)
      .def("close", &InterruptibleScreen::close)
      .def_property_readonly("busy", &InterruptibleScreen::busy)
      .def("totals", &InterruptibleScreen::totals);

  module.def("graph6", [](std::string record) {
    Hit hit;
    hit.record = std::move(record);
    return hit.graph6();
  });
}

}  // namespace dompat::python
