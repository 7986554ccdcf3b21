// Checks a certificate with the trusted code alone.
#include <certlp/check.h>

#include <iostream>

int main(int argc, char** argv) try {
  if (argc != 3) throw certlp::Error("usage: audit MODEL CERTIFICATE");
  const certlp::Check check = certlp::check_file(certlp::Model::read(argv[1]), argv[2]);
  std::cout << (check.valid ? certlp::to_string(check.status) : check.reason) << '\n';
  return check.valid ? 0 : 1;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
