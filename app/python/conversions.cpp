#include <utility>
#include <vector>

#include "app/python/binding.hpp"

namespace dompat::python {

py::str text_of(std::string_view bytes) {
  PyObject* const text =
      PyUnicode_DecodeUTF8(bytes.data(), static_cast<Py_ssize_t>(bytes.size()), "surrogateescape");
  if (text == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::str>(text);
}

Graph graph_of(py::handle graph) {
  try {
    if (!py::isinstance<py::tuple>(graph)) return Graph::parse(graph.cast<std::string_view>());
  } catch (const py::cast_error&) {
    throw InputError("the record holds a character that is not valid Unicode");
  }
  const auto [order, ends] = graph.cast<std::pair<Vertex, std::vector<Vertex>>>();
  std::vector<Edge> edges(ends.size() / 2);
  for (std::size_t index = 0; index < edges.size(); ++index) {
    edges[index] = {ends[2 * index], ends[2 * index + 1]};
  }
  return {order, std::move(edges)};
}

Timeout duration_of(std::optional<double> seconds) {
  if (!seconds) return std::nullopt;
  return std::chrono::duration<double>(*seconds);
}

const char* word_for(Answer answer) {
  if (answer == Answer::undecided) return "undecided";
  return answer == Answer::yes ? "yes" : "no";
}

}  // namespace dompat::python
