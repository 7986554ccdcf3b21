// Prints the seconds that each kernel takes to factorise a dense matrix: cholesky SIZE THREADS.
#include "barrier/cholesky.h"

#include <fmt/core.h>

#include "unraced.h"

int main(int count, char** words) try {
  using namespace certlp::detail;
  const std::vector<std::string> arguments(words + 1, words + count);
  const int size = std::stoi(arguments.at(0));
  test::Unraced alone(std::stoi(arguments.at(1)));
  barrier::Graph graph;
  for (int v = 0; v < size; ++v) {
    for (int w = 1; w < size; ++w) graph.neighbour.push_back((v + w) % size);
    graph.close_node();
  }
  const barrier::Ordering order = fill_reducing_order(graph, 0, alone.meter);
  const auto assemble = [size](int j, const int* place, double* values) {
    std::fill_n(values + place[j], size - j, 1.0);
    values[place[j]] = size;
  };
  for (const barrier::Kernels& kernels : barrier::available_kernels()) {
    barrier::Cholesky cholesky(pattern_of(graph, order), kernels);
    std::chrono::duration<double> best = std::chrono::hours(1);
    for (int run = 0; run < 4; ++run) {
      const auto start = Control::Clock::now();
      cholesky.factorize(assemble, alone.meter);
      best = std::min<decltype(best)>(best, Control::Clock::now() - start);
    }
    fmt::print("{} {}\n", kernels.name, best.count());
  }
} catch (const std::exception&) {
  std::fputs("usage: certlp_cholesky SIZE THREADS\n", stderr);
  return 2;
}
