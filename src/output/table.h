// A table of text, with its first column of names on the left and the others aligned right.
#pragma once

#include <string>
#include <vector>

namespace certlp::output {

struct Table {
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows;

  std::string text() const;
};

}  // namespace certlp::output
