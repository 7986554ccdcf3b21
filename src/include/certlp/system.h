// Files, messages and memory, handled as the programs handle them.
#pragma once

#include <string>
#include <string_view>

#include "certlp/types/error.h"

namespace certlp {

// Such as "0.2.0".
const char* version();

// As UTF-8 with line feeds, however it was saved or gzipped. "-" is standard input.
std::string read_text(const std::string& path);

// Whole or not at all, and gzipped if the name ends in .gz. "-" is standard output.
void write_text(std::string_view text, const std::string& path);
// Throws now what writing would, so that no long solve ends with nowhere to write.
void require_writable(const std::string& path);

// Any bytes as UTF-8 that cannot steer a terminal or fake a line.
std::string printable(std::string_view text);
// The same in quotes, and cut short if very long.
std::string in_quotes(std::string_view text);

// GMP cannot report that memory has run out, and aborts. After this call, for the whole process,
// both GMP and operator new print "certlp: out of memory" and exit with this code instead.
inline constexpr int kOutOfMemoryExitCode = 4;
void exit_when_out_of_memory();

}  // namespace certlp
