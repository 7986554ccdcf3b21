// From the bytes of a file to plain text, and from a text to a message.
#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <filesystem>
#include <fstream>

#include "model/errors.h"
#include "model/input_file.h"
#include "model/plain_text.h"
#include "model/text.h"

namespace certlp::detail::test {
namespace {

using namespace std::string_literals;

// "max x\n".
const std::string kPacked =
    "\x1f\x8b\x08\0\0\0\0\0\x02\x03\xcb\x4d\xac\x50\xa8\xe0\x02\0\xa9\x37\x0f\x30\x06\0\0\0"s;

// The text, or the cause why there is none.
std::string read_back(const std::string& bytes, bool in_pieces) {
  const auto path = std::filesystem::temp_directory_path() / fmt::format("certlp-{}", getpid());
  std::ofstream(path, std::ios::binary) << bytes;
  std::string text;
  try {
    InputFile file(path);
    if (!in_pieces) text = file.read_text();
    while (in_pieces && file.read_piece(text)) {
    }
  } catch (const InputError& error) {
    text = error.cause();
  }
  std::filesystem::remove(path);
  return text;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(files_suite)

BOOST_AUTO_TEST_CASE(every_encoding_gives_the_same_text) {
  const std::pair<std::string, std::string> kCases[]{{"", ""},
                                                     {"a", "a"},
                                                     {"a\r\nb\rc\r\n\r\nd\x1a", "a\nb\nc\n\nd"},
                                                     {"\xef\xbb\xbfé\xc2\xa0z≤", "é z≤"},
                                                     {"\xff\xfe\xe9\0\x64\x22"s, "é≤"},
                                                     {"\xfe\xff\0\xe9\x22\x64"s, "é≤"},
                                                     {"x\0y\0"s, "xy"},
                                                     {"\0x\0y"s, "xy"},
                                                     {"\x80", "€"},
                                                     {"\xe9\x81", "é\xc2\x81"},
                                                     {"\xef\xbb\xbf\xe9 é \xc3z \xc3", "é é Ãz Ã"},
                                                     {"\xe9\xa9xyz", "é©xyz"},
                                                     {"\0"s, "none"},
                                                     {"abc\0"s, "none"},
                                                     {"x\0y"s, "none"}};
  for (const auto& [bytes, text] : kCases)
    BOOST_CHECK_EQUAL(as_plain_text(bytes).value_or("none"), text);
}

BOOST_AUTO_TEST_CASE(a_file_is_read_whole_or_in_pieces) {
  const std::string start(65535, 'x');
  const std::string damaged = "the gzip data is damaged or cut short";
  std::string accents;
  for (int k = 0; k < 70000; ++k) accents += "é";
  std::pair<std::string, std::string> many_members;  // One of them ends where a piece does.
  for (int k = 0; k <= 32768; ++k) {
    many_members.first += kPacked;
    many_members.second += "max x\n";
  }
  const std::pair<std::string, std::string> kCases[]{
      many_members,
      {start + "\r\ny", start + "\ny"},
      {start + "éy é", start + "éy é"},
      {accents, accents},
      {kPacked + kPacked, "max x\nmax x\n"},
      {kPacked.substr(0, kPacked.size() - 1), damaged},
      {kPacked + "more", damaged},
      {"ab\0\0\0\0"s, "this is not a text file (UTF-8, UTF-16 or Latin-1, or gzipped)"}};
  for (const auto& [bytes, text] : kCases) {
    BOOST_CHECK(read_back(bytes, false) == text);
    BOOST_CHECK(read_back(bytes, true) == text);
  }
  BOOST_CHECK_THROW(InputFile("/"), InputError);
  BOOST_CHECK_THROW(InputFile("no such file"), InputError);
}

BOOST_AUTO_TEST_CASE(a_message_cannot_steer_the_terminal) {
  BOOST_CHECK_EQUAL(printable("\x01\x1f ~\x7f\xc2\x80\xc2\x9f¡"),
                    "\\x01\\x1f ~\\x7f\\xc2\\x80\\xc2\\x9f¡");
  BOOST_CHECK_EQUAL(printable("\u2027\u2028\u202f\u2065\u2069\u206a"),
                    "\u2027\\xe2\\x80\\xa8\u202f\u2065\\xe2\\x81\\xa9\u206a");
  BOOST_CHECK_EQUAL(in_quotes(std::string(79, 'x') + "é"), '\'' + std::string(79, 'x') + "...'");
  BOOST_CHECK_EQUAL(cut_to("\x80\x80\x80", 2), "");
  BOOST_CHECK_EQUAL(cut_to(std::string_view("aé", 2), 2).size(), 2);
  BOOST_CHECK_EQUAL(trimmed(" \t"), "");
  BOOST_CHECK_EQUAL(located("-", 0, "why"), "standard input: why");
  BOOST_CHECK_EQUAL(located("a\n", 1, "why"), "a\\x0a:1: why");
  BOOST_CHECK_EQUAL(Malformed("why").what(), "why");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace certlp::detail::test
