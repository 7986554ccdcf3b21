// Cuts that give the relaxation the Dantzig-Wolfe bound: for bin packing, that of Gilmore and
// Gomory. Branching cannot reach it where bins are alike, since the point just moves to another
// bin.
//
// Column generation finds prices for the linking rows. At those prices each block has a least cost,
// which is its cut, and the cuts and the priced rows add up to the bound. Invariant: the prices are
// only advice; each cut is proved by a search in its block alone.
#pragma once

#include "integer/reasoning/reasoner.h"

namespace certlp::detail::integer {

// One for each block, if together they lift the bound above `needed`; otherwise none. It lowers the
// work that is left, and gives up when that runs out. There must be no decision.
std::vector<Row> cut_blocks(Reasoner& reasoner, double needed, std::int64_t& work_left);

}  // namespace certlp::detail::integer
