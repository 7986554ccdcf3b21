#include "model/input_file.h"

#include <iconv.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <cstring>
#include <optional>
#include <system_error>

#include "model/errors.h"

namespace certlp::detail {
namespace {

constexpr std::size_t kPieceSize = 1 << 16;
constexpr std::size_t kMaxTextSize = std::size_t{4} << 30;

std::optional<std::string> to_utf8(std::string& text, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
  std::string result(3 * text.size(), '\0');
  char* in = text.data();
  char* out = result.data();
  std::size_t in_left = text.size();
  std::size_t out_left = result.size();
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  if (in_left != 0) return std::nullopt;
  result.resize(result.size() - out_left);
  return result;
}

// UTF-16 shows by its byte-order mark, or by the zero byte of a first ASCII character.
std::optional<std::string> decoded(std::string text) {
  const std::string_view start = std::string_view(text).substr(0, 2);
  if (start == "\xff\xfe" || (start.size() == 2 && start[1] == 0)) return to_utf8(text, "UTF-16LE");
  if (start == "\xfe\xff" || (start.size() == 2 && start[0] == 0)) return to_utf8(text, "UTF-16BE");
  unsigned char all_bits = 0;
  for (const char byte : text) all_bits |= byte;
  if (all_bits < 0x80) return text;
  for (const char* encoding : {"UTF-8", "WINDOWS-1252", "ISO-8859-1"}) {
    if (std::optional<std::string> result = to_utf8(text, encoding)) return result;
  }
  return std::nullopt;
}

// In place, so `to` must not be longer than `from`.
void replace_all(std::string& text, std::string_view from, std::string_view to) {
  std::size_t read = text.find(from);
  if (read == std::string::npos) return;
  std::size_t write = read;
  while (read < text.size()) {
    read += from.size();
    write += to.copy(&text[write], to.size());
    const std::size_t next = std::min(text.find(from, read), text.size());
    std::memmove(&text[write], &text[read], next - read);
    write += next - read;
    read = next;
  }
  text.resize(write);
}

}  // namespace

std::optional<std::string> as_plain_text(std::string bytes) {
  std::optional<std::string> text = decoded(std::move(bytes));
  if (!text || text->find('\0') != std::string::npos) return std::nullopt;
  if (text->starts_with("\xef\xbb\xbf")) text->erase(0, 3);
  replace_all(*text, "\r\n", "\n");
  replace_all(*text, "\r", "\n");
  replace_all(*text, "\xc2\xa0", " ");
  return text;
}

InputFile::InputFile(std::string path)
    : path_(std::move(path)),
      file_(path_ == "-" ? gzdopen(dup(STDIN_FILENO), "rb") : gzopen(path_.c_str(), "rb"),
            gzclose) {
  if (!file_) throw InputError(path_, 0, "cannot open: " + std::generic_category().message(errno));
}

bool InputFile::read_more(std::string& buffer) {
  const std::size_t old_size = buffer.size();
  buffer.resize(old_size + kPieceSize);
  const int count = gzread(file_.get(), &buffer[old_size], kPieceSize);
  const int system_error = errno;
  int status = Z_OK;
  gzerror(file_.get(), &status);
  if (status == Z_ERRNO) {
    throw InputError(path_, 0, "cannot read: " + std::generic_category().message(system_error));
  }
  if (status != Z_OK || count < 0) {
    throw InputError(path_, 0, "the gzip data is damaged or cut short");
  }
  buffer.resize(old_size + count);
  return count > 0;
}

std::string InputFile::read_text(std::string start) {
  struct stat info {};
  if (stat(path_.c_str(), &info) == 0) {
    start.reserve(std::min<std::size_t>(info.st_size, kMaxTextSize) + kPieceSize);
  }
  while (read_more(start)) {
    if (start.size() > kMaxTextSize) throw InputError(path_, 0, "the text is larger than 4 GiB");
  }
  std::optional<std::string> text = as_plain_text(std::move(start));
  if (!text)
    throw InputError(path_, 0, "this is not a text file (UTF-8, UTF-16 or Latin-1, or gzipped)");
  return std::move(*text);
}

}  // namespace certlp::detail
