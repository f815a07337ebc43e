// dompat._core: the public C++ library, with Python's signals and threads in mind. The package in
// dompat/ gives it its interface.
#pragma once

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <chrono>
#include <optional>
#include <string_view>

#include "dompat/dompat.hpp"
#include "matcher/timeout.hpp"

namespace dompat::python {

namespace py = pybind11;

/// A path, and so an ID or a message, need not be UTF-8.
py::str text_of(std::string_view bytes);

/// Takes a graph6 or sparse6 record, or (order, ends) with the two ends of each edge in turn.
Graph graph_of(py::handle graph);

Timeout duration_of(std::optional<double> seconds);

const char* word_for(Answer answer);

void bind_matching(py::module_& module);
void bind_evaluating(py::module_& module);
void bind_screening(py::module_& module);

}  // namespace dompat::python
