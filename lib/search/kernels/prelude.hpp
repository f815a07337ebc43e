// Everything that the kernels use from outside. It is included before a file raises its CPU level,
// so that no inline function is compiled at that level and then picked by the linker for all.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <functional>
#include <limits>
#include <memory>
#include <new>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "search/basis/cell_tally.hpp"
#include "search/basis/components.hpp"
#include "search/basis/host_symmetry.hpp"
#include "search/kernels/kernels.hpp"
#include "search/kernels/narrowing.hpp"

// With a sanitizer's checks in every copy, inlined kernels take minutes to compile.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define DOMPAT_INLINE
#else
#define DOMPAT_INLINE __attribute__((always_inline))
#endif

#define DOMPAT_PRAGMA(text) _Pragma(#text)
#if defined(__clang__)
#define DOMPAT_BEGIN_TARGET(features) \
  DOMPAT_PRAGMA(clang attribute push(__attribute__((target(features))), apply_to = function))
#define DOMPAT_END_TARGET DOMPAT_PRAGMA(clang attribute pop)
#else
#define DOMPAT_BEGIN_TARGET(features) \
  DOMPAT_PRAGMA(GCC push_options) DOMPAT_PRAGMA(GCC target(features))
#define DOMPAT_END_TARGET DOMPAT_PRAGMA(GCC pop_options)
#endif
