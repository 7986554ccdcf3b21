#include "output/table.h"

#include <algorithm>

namespace certlp::output {
namespace {

std::size_t characters_in(const std::string& text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xc0) != 0x80; });
}

}  // namespace

std::string Table::text() const {
  std::vector<std::size_t> widths(header.size());
  const auto measure = [&](const std::vector<std::string>& cells) {
    for (std::size_t k = 0; k < cells.size(); ++k)
      widths[k] = std::max(widths[k], characters_in(cells[k]));
  };
  measure(header);
  std::ranges::for_each(rows, measure);
  std::string result;
  const auto print = [&](const std::vector<std::string>& cells) {
    for (std::size_t k = 0; k < cells.size(); ++k) {
      const std::string padding(widths[k] - characters_in(cells[k]), ' ');
      result += k == 0 ? cells[k] + padding : "  " + padding + cells[k];
    }
    result.erase(result.find_last_not_of(' ') + 1);
    result += '\n';
  };
  print(header);
  std::ranges::for_each(rows, print);
  return result;
}

}  // namespace certlp::output
