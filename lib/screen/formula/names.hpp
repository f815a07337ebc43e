#pragma once

#include "screen/formula/formula.hpp"
#include "screen/formula/scanner.hpp"

namespace dompat {

/// Reads a value of the vocabulary, with its argument, and appends its nodes.
void read_value_name(FormulaScanner& scanner, Formula& formula,
                     const Formula::PatternVisitor& on_pattern);

}  // namespace dompat
