// How bad input is reported. Code that sees a fault throws Malformed with its cause; the reader
// that knows the file and line turns that into an InputError.
#pragma once

#include <fmt/core.h>

#include <stdexcept>
#include <string>

namespace certlp::detail {

class Malformed : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

template <class... Args>
[[noreturn]] void malformed(fmt::format_string<Args...> cause, Args&&... args) {
  throw Malformed(fmt::format(cause, std::forward<Args>(args)...));
}

// "file:line: text", or "file: text" if the line is 0.
std::string located(const std::string& file, long line, const std::string& text);

// Bad usage or unreadable input.
class InputError : public std::runtime_error {
 public:
  InputError(const std::string& file, long line, const std::string& cause)
      : std::runtime_error(located(file, line, cause)), line_(line) {}
  long line() const { return line_; }

 private:
  long line_;
};

}  // namespace certlp::detail
