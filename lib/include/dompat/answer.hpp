#pragma once

namespace dompat {

/// `undecided` means that a limit was reached first. It never stands for "probably not".
enum class Answer : unsigned char { no, yes, undecided };

}  // namespace dompat
