// The one place where files are opened. Gzip is recognised by content, "-" is standard input, and
// a damaged or truncated archive is an error rather than a shorter file.
#pragma once

#include <memory>
#include <optional>
#include <string>

struct gzFile_s;

namespace certlp::detail {

// As UTF-8 with no byte-order mark, line feeds as line ends, and plain blanks for non-breaking
// ones. Empty if the bytes are not text.
std::optional<std::string> as_plain_text(std::string bytes);

class InputFile {
 public:
  explicit InputFile(std::string path);

  const std::string& path() const { return path_; }
  // Appends the next piece of the file. False at its end.
  bool read_more(std::string& buffer);
  // `start`, which earlier reads returned, and the rest of the file, as plain text.
  std::string read_text(std::string start = {});

 private:
  std::string path_;
  std::unique_ptr<gzFile_s, int (*)(gzFile_s*)> file_;
};

}  // namespace certlp::detail
