// The rows to which a student's added variables may belong.
//
// Each way in which books number them is tried, as is reading them off a starting tableau. In a
// naming every added variable has a meaning, and no row has two slacks or two artificial variables.
#pragma once

#include "homework/tableau_vocabulary.h"

namespace certlp::detail::tableaux {

struct Meaning {
  int row = -1;
  int artificial = 0;                // Its coefficient in the row; 0 for the slack.
  std::vector<std::string> twins{};  // Instead of both, for one that was added to a tableau.
  bool operator==(const Meaning&) const = default;
};

struct Naming {
  std::vector<Meaning> meanings;     // By added name.
  std::map<int, Rational> scales{};  // Of rows that were multiplied before they got their slack.
  // Whether an artificial variable with twins has their costs too.
  bool keeps_objective_row = false;
  bool operator==(const Naming&) const = default;
};

// The likeliest first; perhaps none.
std::vector<Naming> namings_for(const Vocabulary& names, const TypedTableaux& work);

}  // namespace certlp::detail::tableaux
