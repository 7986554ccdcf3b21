// A binary program that assigns items to bins, colours or agents, taken apart into those.
//
// The rows that ask for each item once link the blocks, as do rows without any item, such as an
// order on the bins. Invariant: every other row has all its columns in one block.
#pragma once

#include "integer/reasoning/reasoner.h"

namespace certlp::detail::integer {

struct Block {
  std::vector<int> columns;
  std::vector<int> rows;
};

struct Decomposition {
  std::vector<int> linking_rows;
  std::vector<Block> blocks;  // Empty unless the program falls into small ones.
};

Decomposition decompose(const Program& program);

// Depth-first search with propagation in one block, whose columns it numbers from 0. Each method
// gives up when the work that is left, which it lowers, runs out.
class BlockSearch {
 public:
  BlockSearch(const Program& program, const Block& block, const Control& control,
              std::int64_t& work_left);

  struct Point {
    std::vector<int> ones;
    double cost = 0;
  };
  std::optional<Point> cheapest(const std::vector<double>& costs);

  // Shows that no point of the block also satisfies the row, whose columns are the block's. The
  // contradiction rests on the row's fact, and its steps go to the trunk.
  std::optional<Fact> refute(Row row, ProofLog& trunk);

 private:
  Program part_;
  std::int64_t& work_left_;
  Formulation unlogged_;
  Reasoner reasoner_;
};

}  // namespace certlp::detail::integer
