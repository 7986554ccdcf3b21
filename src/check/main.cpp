// certlp-check: decides whether a certificate proves its claim about the user's model file.
#include <nlohmann/json.hpp>

#include "check/certificate_reader.h"
#include "check/explain.h"
#include "check/lp_rules.h"
#include "check/program.h"
#include "model/errors.h"
#include "model/input_file.h"

namespace certlp {
namespace {

struct CheckArguments {
  std::string model;
  std::string certificate;
  ReadOptions read;
  bool json = false;
  bool explain = false;
};

void declare(CLI::App& app, CheckArguments& arguments) {
  app.description("Check, in exact arithmetic, that a certificate proves its claim about a model.");
  app.add_option("MODEL", arguments.model, "MPS or CPLEX LP file; - is standard input")->required();
  app.add_option("CERT", arguments.certificate, "The certificate")->required();
  app.add_flag("--json", arguments.json, "Print one JSON object");
  app.add_flag("--explain", arguments.explain, "Put the proof in words, for a small model");
  add_read_options(app, arguments.read);
  app.footer(
      "Exit codes: 0 valid, 1 invalid, 2 bad usage or unreadable input, 4 internal error.\n"
      "Example: certlp-check furniture.lp furniture.json --explain");
}

void print_json(const nlohmann::ordered_json& object) {
  fmt::print("{}\n", object.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
}

ExitCode reject(const CheckArguments& arguments, const Rejection& rejection) {
  if (arguments.json) {
    print_json({{"valid", false}, {"reason", rejection.reason()}, {"condition", rejection.condition}});
  } else {
    fmt::print("REJECTED: {}\n", rejection.reason());
  }
  return kInvalid;
}

ExitCode check(const CheckArguments& arguments) {
  if (arguments.model == "-" && arguments.certificate == "-") {
    malformed("only one of the two files can be standard input");
  }
  const Model model = load_model(arguments.model, arguments.read);
  const auto parsed =
      parse_certificate(InputFile(arguments.certificate).read_text(), arguments.certificate, model);
  if (const auto* rejection = std::get_if<Rejection>(&parsed)) return reject(arguments, *rejection);
  const auto& certificate = std::get<Certificate>(parsed);
  if (const Verdict fault = check_certificate(model, certificate)) return reject(arguments, *fault);

  const bool optimal = certificate.status == Status::kOptimal;
  if (arguments.json) {
    nlohmann::ordered_json object{{"valid", true}, {"status", status_name(certificate.status)}};
    if (optimal) object["objective"] = certificate.objective.to_string();
    if (arguments.explain) object["explanation"] = explain(model, certificate);
    print_json(object);
    return kProved;
  }
  fmt::print("VALID: {}{}\n", status_name(certificate.status),
             optimal ? ", objective " + certificate.objective.to_string() : "");
  if (arguments.explain) fmt::print("\n{}", explain(model, certificate));
  return kProved;
}

}  // namespace
}  // namespace certlp

int main(int argc, char** argv) {
  certlp::CheckArguments arguments;
  return certlp::run_program(
      "certlp-check", argc, argv, [&](CLI::App& app) { certlp::declare(app, arguments); },
      [&] { return certlp::check(arguments); });
}
