#include "model/errors.h"

#include "model/text.h"

namespace certlp::detail {

std::string located(const std::string& file, long line, const std::string& text) {
  const std::string name = file == "-" ? "standard input" : printable(file);
  return line > 0 ? fmt::format("{}:{}: {}", name, line, text) : fmt::format("{}: {}", name, text);
}

}  // namespace certlp::detail
