// How the basis of a linear program is searched for. The proof that follows is the same.
#pragma once

#include <array>

namespace certlp {

// The automatic one lets the others race, and counts their work to find the winner.
enum class LpMethod { kAutomatic, kDual, kPrimal, kBarrier, kPdhg };

inline const char* to_string(LpMethod method) {
  return std::array{"auto", "dual", "primal", "barrier", "pdhg"}[static_cast<int>(method)];
}

}  // namespace certlp
