// Reverse k nearest neighbours with nanoflann's k-d tree: each user's k-th nearest facility is found once, and a query
// scans the users. The tree is in memory and has no pages, so only CPU time can be compared.
#include <nanoflann.hpp>

#include "rfn_bench.hpp"

struct Cloud {
  std::vector<rfn::Point> points;
  std::size_t kdtree_get_point_count() const { return points.size(); }
  double kdtree_get_pt(std::size_t row, std::size_t axis) const { return axis == 0 ? points[row].x : points[row].y; }
  template <class Box>
  bool kdtree_get_bbox(Box&) const { return false; }
};

using KdTree = nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 2, std::uint32_t>;

// The tree's distances are rounded. Within this factor of one, the exact test decides.
constexpr double margin = 1 + 1e-9;

int main() {
  return rfn::serve([](rfn::Job& job) {
    const Cloud facilities{job.points("facilities")};
    const auto users = job.points("users");
    const std::size_t k = job.k();
    const KdTree tree(2, facilities);
    std::vector<double> reach, distances(k);
    std::vector<std::uint32_t> rows(k);
    for (const rfn::Point& user : users) {
      const double at[] = {user.x, user.y};
      reach.push_back(tree.knnSearch(at, k, rows.data(), distances.data()) < k ? INFINITY : distances[k - 1]);
    }

    return [=](const rfn::Query& q, rfn::Rows& answer) {
      for (std::size_t row = 0; row < users.size(); row++) {
        const double to_q = rfn::distance_squared(users[row], q);
        if (to_q > reach[row] * margin) continue;
        const auto is_nearer = [&](rfn::Point facility) { return rfn::compare_distances(users[row], facility, q) < 0; };
        const auto& all = facilities.points;
        if (to_q * margin < reach[row] || std::count_if(all.begin(), all.end(), is_nearer) < std::ptrdiff_t(k)) answer.push_back(row);
      }
    };
  });
}
