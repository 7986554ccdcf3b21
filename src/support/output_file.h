// Files that are written whole or not at all.
//
// The text goes to a file without a name beside the target, which takes its place on commit(); so
// not even a killed process leaves anything behind, if the file system has such files. A name
// that ends in .gz is gzipped, "-" is standard output, and a pipe or device is written directly.
// Failures throw Error.
#pragma once

#include <memory>
#include <string>
#include <string_view>

struct gzFile_s;

namespace certlp::detail {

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
  // Whether it is written directly, so that nothing can be taken back.
  static bool is_stream(const std::string& path);

 private:
  template <class Create>
  int with_temporary_name(const Create& create);

  std::string path_;
  std::string target_;     // The path with links followed.
  std::string temporary_;  // Its name while it has one.
  int unnamed_ = -1;
  gzFile_s* file_ = nullptr;
};

void write_file(const std::string& path, std::string_view text);

std::string without_gz(const std::string& path);

// In any letter case, and before any .gz.
bool has_extension(const std::string& path, std::string_view extension);

}  // namespace certlp::detail
