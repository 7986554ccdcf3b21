// Lifted cover inequalities (Crowder, Johnson and Padberg, 1983; Gu, Nemhauser and Savelsbergh,
// 1998). Some items of a knapsack do not fit together, so one stays out. The others are lifted in
// turn, each with the best coefficient that a table of least weights allows.
//
// The proof groups the items by their coefficients, and branches on how many of each group are
// taken. In each case either even the lightest such items do not fit, or the cut holds.
#pragma once

#include "integer/cuts/candidate.h"

namespace certlp::detail::integer {

// Takes the rows of binary columns in turn, from number `first`, until the work is spent.
void separate_covers(Round& round, std::size_t first, std::int64_t most_work);

}  // namespace certlp::detail::integer
