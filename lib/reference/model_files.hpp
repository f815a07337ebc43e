// The model in the file formats that other solvers read.
#pragma once

#include <functional>
#include <string_view>

#include "reference/model.hpp"

namespace dompat::reference {

/// Receives a file piece by piece.
using TextSink = std::function<void(std::string_view)>;

void write_cnf(const Model& model, Encoding encoding, const TextSink& sink);

/// CPLEX LP format, in which variable i is called xi. False if time ran out before the end.
bool write_lp(const Model& model, const TextSink& sink, const Deadline& deadline = {});

}  // namespace dompat::reference
