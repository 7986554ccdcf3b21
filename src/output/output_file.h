// Files that are written whole or not at all.
//
// The text goes to a temporary file beside the target, which takes its place on commit(). A name
// that ends in .gz is gzipped, "-" is standard output, and a pipe or device is written directly.
// Failures throw std::system_error.
#pragma once

#include <memory>
#include <string>
#include <string_view>

struct gzFile_s;

namespace certlp::output {

class OutputFile {
 public:
  explicit OutputFile(std::string path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  void write(std::string_view text);
  void commit();

  // Throws now what the constructor would, so that no long solve ends with nowhere to write.
  static void require_writable(const std::string& path);

 private:
  std::string path_;
  std::string target_;     // The path with links followed.
  std::string temporary_;  // Empty if written directly, or committed.
  gzFile_s* file_ = nullptr;
};

}  // namespace certlp::output
