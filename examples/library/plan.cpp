// Builds a model, solves it, changes it, and solves it again from the old basis.
#include <certlp/certlp.h>

#include <iostream>

int main() try {
  using certlp::Bounds;
  using certlp::Number;
  certlp::Model model;
  model.set_maximize(true);
  const int desks = model.add_variable("desks", 60);
  const int chairs = model.add_variable("chairs", 20);
  const int finishing =
      model.add_row("finishing", {{desks, 4}, {chairs, Number("1.5")}}, Bounds::at_most(20));
  model.add_row("carpentry", {{desks, 2}, {chairs, Number(1, 2)}}, Bounds::at_most(8));

  const certlp::Result first = certlp::solve(model);
  std::cout << first.objective() << '\n';

  model.set_sides(finishing, Bounds::at_most(21));
  const certlp::Result second = certlp::solve(model, first);
  std::cout << second.objective() << '\n';
  std::cout << (certlp::check(model, second.certificate()).valid ? "valid" : "invalid") << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
