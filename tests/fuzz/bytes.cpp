// Unpacking and decoding. Text is plain however it was saved, and packing it changes nothing.
#include <sys/mman.h>
#include <unistd.h>
#include <zlib.h>

#include "model/errors.h"
#include "model/input_file.h"
#include "model/text.h"
#include "targets.h"

namespace certlp::detail::fuzz {
namespace {

// `mode` is zlib's: "wT" writes the bytes as they are.
InputFile file_with(const std::string& bytes, const char* mode) {
  static const int descriptor = memfd_create("input", 0);
  const std::string path = "/proc/self/fd/" + std::to_string(descriptor);
  gzFile file = gzopen(path.c_str(), mode);
  gzfwrite(bytes.data(), 1, bytes.size(), file);
  require(gzclose(file) == Z_OK, "the input is written");
  return InputFile(path);
}

}  // namespace

void fuzz_bytes(const std::string& bytes) {
  const std::string text = file_with(bytes, "wT").read_text();
  require(text.find_first_of(std::string("\r\0", 2)) == std::string::npos, "the text is plain");
  require(std::ranges::none_of(printable(text), [](char c) { return c >= 0 && c < ' '; }),
          "it is printable");
  if (bytes.starts_with("\x1f\x8b")) return;
  require(file_with(bytes, "w1").read_text() == text, "packing changes nothing");
  InputFile file = file_with(bytes, "w1");
  for (std::string pieces; file.read_piece(pieces);)
    require(!bytes.empty(), "a piece is of something");
}

}  // namespace certlp::detail::fuzz
