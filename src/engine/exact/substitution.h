// Most entries of the solution of a sparse system M n = d b, from a few of them.
//
// An equation with one unknown left gives that unknown in time linear in its length, where making
// it from its digits takes quadratic time. So the equations are peeled off one by one, and when
// none has just one unknown left, an unknown is made a seed, to be found in another way.
#pragma once

#include "exact/modular_system.h"

namespace certlp::detail::exact {

// Everything is in the system's order of elimination.
struct Substitution {
  struct Step {
    int equation;
    int at;  // Its entry for the unknown that it gives, which the prime does not divide.
  };

  std::vector<int> seeds;
  std::vector<Step> steps;  // Each uses only the seeds and earlier steps.

  // Without steps, for numbers too short to repay the planning.
  static Substitution none(const ModularSystem& system);
  static Substitution plan(const ModularSystem& system);
};

}  // namespace certlp::detail::exact
