// certlp: finds exact answers and their certificates.
#include <malloc.h>

#include "cli/command.h"

namespace {

// By default glibc hands large blocks back at once, and every stage then faults them in again.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 256 << 20);
  mallopt(M_TOP_PAD, 4 << 20);
#endif
}

}  // namespace

int main(int argc, char** argv) {
  using namespace certlp::cli;
  keep_freed_memory();
  const std::array commands{solve_command()};
  Command* chosen = nullptr;
  const auto declare = [&](CLI::App& app) {
    app.description("Solve linear programs exactly, with a certificate that certlp-check verifies.");
    app.require_subcommand(1);
    for (const std::unique_ptr<Command>& command : commands) {
      command->declare(app)->callback([&chosen, &command] { chosen = command.get(); });
    }
    app.footer(
        "Exit codes: 0 proved, 1 refuted or wrong, 2 bad usage or unreadable input,\n"
        "3 undecided at a limit or interrupt, 4 internal error.\n"
        "Example: certlp solve furniture.lp --cert furniture.json");
  };
  return certlp::run_program("certlp", argc, argv, declare, [&] { return chosen->run(); });
}
