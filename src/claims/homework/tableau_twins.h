// Artificial variables that were added to a tableau, and not to the model's equations.
//
// A row whose basic variable v is negative is negated and gets an artificial variable, whose column
// is then minus that of v: in this tableau, and so in every other and in the equations. One that
// serves several rows, as x0 does, has minus the sum of their columns.
#pragma once

#include <set>

#include "notation/typed_tableaux.h"

namespace certlp::detail::tableaux {

// The variables whose columns add up to minus that of `artificial`, where it first appears; none if
// the work does not show them. They are among `ordinary`.
std::vector<std::string> twins_of(const TypedTableaux& work, const std::string& artificial,
                                  const std::set<std::string>& ordinary);

}  // namespace certlp::detail::tableaux
