// For each line "x px py ax ay bx by", prints what the header's two exact tests say.
#include "rfn_bench.hpp"

int main() {
  for (std::string x, n[6]; std::cin >> x >> n[0] >> n[1] >> n[2] >> n[3] >> n[4] >> n[5];) {
    const auto at = [&](int i) { return rfn::Point{std::strtod(n[i].c_str(), nullptr), std::strtod(n[i + 1].c_str(), nullptr)}; };
    std::cout << rfn::compare_distances(at(0), at(2), at(4)) << ' ' << rfn::Relaxation(x).prunes(at(2), at(0), at(4)) << '\n';
  }
}
