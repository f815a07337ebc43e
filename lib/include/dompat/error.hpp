#pragma once

#include <stdexcept>

namespace dompat {

/// The base of every error that dompat throws.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The request makes no sense: a mistyped pattern, say, or a solver that cannot answer it.
class UsageError : public Error {
 public:
  using Error::Error;
};

/// A graph is malformed or cannot be read.
class InputError : public Error {
 public:
  using Error::Error;
};

}  // namespace dompat
