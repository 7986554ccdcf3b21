// Tableaux as a student types them: a line of column names, then for each row its basic variable
// and its numbers, the right-hand side last. Bars and rules are decoration.
#pragma once

#include "claims/claim.h"

namespace certlp::detail::claims {

struct TypedTableau {
  struct Cell {
    Printed plain;
    Rational times_m;
  };
  struct Row {
    std::string label;  // May be empty.
    std::vector<Cell> cells;
  };

  std::vector<std::string> columns;  // Without the right-hand side.
  std::vector<Row> rows;
  long line = 0;
};

// A blank line or a new line of names starts the next tableau. Throws InputError.
std::vector<TypedTableau> parse_tableaux(std::string_view text, const std::string& path);

}  // namespace certlp::detail::claims
