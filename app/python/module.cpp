#include <exception>

#include "app/python/interpreter.hpp"

namespace dompat::python {
namespace {

void raise_as(const char* name, const std::exception& error) {
  const py::object kind = py::module_::import("dompat._errors").attr(name);
  PyErr_SetObject(kind.ptr(), text_of(error.what()).ptr());
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature.
void translate(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const UsageError& error) {
    raise_as("UsageError", error);
  } catch (const InputError& error) {
    raise_as("InputError", error);
  } catch (const Error& error) {
    raise_as("Error", error);
  }
}

}  // namespace
}  // namespace dompat::python

PYBIND11_MODULE(_core, module) {
  module.attr("version") = DOMPAT_VERSION;
  pybind11::register_local_exception_translator(dompat::python::translate);
  Py_AtExit(dompat::python::StopAtExit::stop_all);
  dompat::python::bind_matching(module);
  dompat::python::bind_evaluating(module);
  dompat::python::bind_screening(module);
}
