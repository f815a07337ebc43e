#include <atomic>
#include <string>

#include "app/python/interpreter.hpp"

namespace dompat::python {
namespace {

class InterruptibleMatcher {
 public:
  InterruptibleMatcher(const Pattern& pattern, const Options& options)
      : matcher_(pattern, options), solver_(options.solver) {}

  py::tuple find(py::handle host, std::optional<double> seconds) {
    const Graph graph = graph_of(host);
    Result result;
    search_interruptibly(graph, solver_, duration_of(seconds),
                         [&](Timeout timeout, const std::atomic<bool>* cancelled) {
                           result = matcher_.find_within(graph, timeout, cancelled);
                           return result.answer != Answer::undecided;
                         });
    return py::make_tuple(word_for(result.answer), result.pattern, result.witness,
                          result.past_size_limit, result.best, result.at_least);
  }

 private:
  Matcher matcher_;
  std::string solver_;
};

}  // namespace

void bind_matching(py::module_& module) {
  py::class_<Pattern>(module, "Pattern")
      .def(py::init<std::string_view>())
      .def_static("of_graph", [](py::handle graph) { return Pattern(graph_of(graph)); });

  py::class_<InterruptibleMatcher>(module, "Matcher")
      .def(py::init([](const Pattern& pattern, const std::string& solver, bool induced,
                       bool dominating, bool any_size, unsigned threads) {
        return InterruptibleMatcher(pattern, {.solver = solver,
                                              .induced = induced,
                                              .dominating = dominating,
                                              .threads = threads,
                                              .any_size = any_size});
      }))
      .def("find", &InterruptibleMatcher::find);

  module.def("dropped_edges", &Graph::dropped_edges);
}

}  // namespace dompat::python
