#include "support/output_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <filesystem>
#include <system_error>
#include <utility>

#include "model/errors.h"
#include "model/text.h"

namespace certlp::detail {
namespace {

[[noreturn]] void cannot_write(const std::string& path, int error = errno) {
  throw Error(ErrorKind::kFile, with_system_cause("cannot write", error), path);
}

}  // namespace

bool OutputFile::is_stream(const std::string& path) {
  struct stat info {};
  return path == "-" || (stat(path.c_str(), &info) == 0 && !S_ISREG(info.st_mode));
}

void OutputFile::require_writable(const std::string& path) {
  if (path == "-") return;
  std::error_code ignored;
  if (std::filesystem::is_directory(path, ignored)) cannot_write(path, EISDIR);
  if (access(path.c_str(), W_OK) != 0 && errno != ENOENT) cannot_write(path);
  const std::filesystem::path folder = std::filesystem::path(path).parent_path() / ".";
  if (!is_stream(path) && access(folder.c_str(), W_OK) != 0) cannot_write(path);
}

template <class Create>
int OutputFile::with_temporary_name(const Create& create) {
  for (int attempt = 0;; ++attempt) {
    const std::string name = std::filesystem::path(target_).parent_path() /
                             fmt::format(".certlp-{}-{}.tmp", getpid(), attempt);
    const int result = create(name.c_str());
    if (result >= 0) temporary_ = name;
    if (result >= 0 || errno != EEXIST) return result;
  }
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)), target_(path_) {
  require_writable(path_);
  int descriptor = -1;
  if (is_stream(path_)) {
    descriptor = path_ == "-" ? dup(STDOUT_FILENO) : open(path_.c_str(), O_WRONLY | O_CLOEXEC);
  } else {
    struct stat old {};
    const bool exists = stat(path_.c_str(), &old) == 0;
    std::error_code fault;
    if (exists) target_ = std::filesystem::canonical(path_, fault);
    if (fault) cannot_write(path_, fault.value());
    const std::filesystem::path folder = std::filesystem::path(target_).parent_path() / ".";
    if (access("/proc/self/fd", X_OK) == 0)
      unnamed_ = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, 0666);
    descriptor = unnamed_ >= 0 ? dup(unnamed_) : with_temporary_name([](const char* name) {
      return open(name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    });
    if (descriptor >= 0 && exists) fchmod(descriptor, old.st_mode & 0777);
  }
  if (descriptor < 0) cannot_write(path_);
  file_ = gzdopen(descriptor, path_.ends_with(".gz") ? "wb1" : "wbT");
  if (file_ == nullptr) throw std::bad_alloc();
  gzbuffer(file_, 1 << 15);
}

OutputFile::~OutputFile() {
  if (file_ != nullptr) gzclose(file_);
  if (unnamed_ >= 0) close(unnamed_);
  if (!temporary_.empty()) unlink(temporary_.c_str());
}

void OutputFile::write(std::string_view text) {
  if (gzfwrite(text.data(), 1, text.size(), file_) != text.size()) cannot_write(path_);
}

void OutputFile::commit() {
  if (gzclose(std::exchange(file_, nullptr)) != Z_OK) cannot_write(path_);
  const auto give_name = [this](const char* name) {
    return linkat(AT_FDCWD, fmt::format("/proc/self/fd/{}", unnamed_).c_str(), AT_FDCWD, name,
                  AT_SYMLINK_FOLLOW);
  };
  if (unnamed_ >= 0 && give_name(target_.c_str()) != 0 && with_temporary_name(give_name) != 0)
    cannot_write(path_);
  if (!temporary_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0) cannot_write(path_);
  temporary_.clear();
}

std::string without_gz(const std::string& path) {
  return path.substr(0, path.size() - (path.ends_with(".gz") ? 3 : 0));
}

bool has_extension(const std::string& path, std::string_view extension) {
  return is_word(std::filesystem::path(without_gz(path)).extension().string(), {extension});
}

void write_file(const std::string& path, std::string_view text) {
  OutputFile file(path);
  file.write(text);
  file.commit();
}

}  // namespace certlp::detail
