// count-peer FACILITIES USERS K X: what `query rknn|rann --count` prints, with nanoflann on every core.
// It compares rounded distances, so it is exact only where no two are nearly equal.
#include <algorithm>
#include <atomic>
#include <charconv>
#include <cstdio>
#include <future>
#include <nanoflann.hpp>
#include <thread>
#include <vector>

struct Point {
  double x, y;
};

struct Cloud {
  std::vector<Point> points;
  size_t kdtree_get_point_count() const { return points.size(); }
  double kdtree_get_pt(size_t row, size_t axis) const { return axis == 0 ? points[row].x : points[row].y; }
  template <class Box>
  bool kdtree_get_bbox(Box&) const { return false; }
};

std::vector<Point> read_points(const char* path) {
  FILE* file = std::fopen(path, "rb");
  std::fseek(file, 0, SEEK_END);
  std::vector<char> text(std::ftell(file));
  std::rewind(file);
  const char *end = text.data() + std::fread(text.data(), 1, text.size(), file), *at = std::find<const char*>(text.data(), end, '\n') + 1;
  std::vector<Point> points;
  for (Point point; at < end; points.push_back(point)) {
    at = std::from_chars(at, end, point.x).ptr + 1;
    at = std::from_chars(at, end, point.y).ptr + 1;
  }
  return points;
}

// Along the Z curve. Each key has the place on the curve, and then the row.
std::vector<uint64_t> z_order(const std::vector<Point>& points) {
  Point min = points[0], max = min;
  for (Point p : points) min = {std::min(min.x, p.x), std::min(min.y, p.y)}, max = {std::max(max.x, p.x), std::max(max.y, p.y)};
  const auto spread = [](uint64_t v) {
    v = (v | v << 8) & 0x00ff00ff, v = (v | v << 4) & 0x0f0f0f0f, v = (v | v << 2) & 0x33333333;
    return (v | v << 1) & 0x55555555;
  };
  std::vector<uint64_t> keys(points.size()), sorted(points.size());
  for (size_t row = 0; row < points.size(); row++) {
    const Point p = points[row];
    keys[row] = (spread(65535 * (p.x - min.x) / (max.x - min.x)) | spread(65535 * (p.y - min.y) / (max.y - min.y)) << 1) << 32 | row;
  }
  for (int shift = 32; shift < 64; shift += 11, keys.swap(sorted)) {
    std::vector<size_t> starts(2049);
    for (uint64_t key : keys) starts[(key >> shift & 2047) + 1]++;
    for (int i = 1; i <= 2048; i++) starts[i] += starts[i - 1];
    for (uint64_t key : keys) sorted[starts[key >> shift & 2047]++] = key;
  }
  return keys;
}

std::vector<Point> in_order(const std::vector<Point>& points, const std::vector<uint64_t>& keys) {
  std::vector<Point> ordered;
  for (uint64_t key : keys) ordered.push_back(points[uint32_t(key)]);
  return ordered;
}

// All within x times the distance to the nearest, in one search.
struct WithinFactor {
  double factor, limit;
  std::vector<std::pair<double, uint32_t>> found;
  bool addPoint(double distance, uint32_t row) {
    if (distance <= limit) found.emplace_back(distance, row), limit = std::min(limit, factor * distance);
    return true;
  }
  double worstDist() const { return limit; }
  bool full() const { return true; }
};

int main(int, char** arguments) {
  const size_t k = std::atoi(arguments[3]);
  const double x = std::atof(arguments[4]);
  auto loading = std::async(std::launch::async, [&] {
    const auto points = read_points(arguments[2]);
    return in_order(points, z_order(points));
  });
  const auto sites = read_points(arguments[1]);
  const auto order = z_order(sites);
  const Cloud cloud{in_order(sites, order)};
  const nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 2, uint32_t> tree(2, cloud, {16});
  const auto users = loading.get();

  std::vector<std::vector<int>> own(std::thread::hardware_concurrency());
  std::vector<std::thread> threads;
  std::atomic<size_t> next = 0;
  for (auto& counts : own) threads.emplace_back([&] {
    counts.resize(sites.size());
    std::vector<uint32_t> rows(k);
    std::vector<double> distances(k);
    WithinFactor within{x * x, 0, {}};
    for (size_t from; (from = next.fetch_add(4096)) < users.size();) {
      for (size_t user = from; user < std::min(users.size(), from + 4096); user++) {
        if (k > 1) {
          for (size_t i = tree.knnSearch(&users[user].x, k, rows.data(), distances.data()); i-- > 0;) counts[rows[i]]++;
          continue;
        }
        within.found.clear(), within.limit = 1e300;
        tree.findNeighbors(within, &users[user].x, {});
        for (auto [distance, row] : within.found) counts[row] += distance <= within.limit;
      }
    }
  });
  for (auto& thread : threads) thread.join();

  std::vector<int> totals(sites.size());
  for (const auto& counts : own) for (size_t i = 0; i < counts.size(); i++) totals[uint32_t(order[i])] += counts[i];
  std::vector<std::vector<uint32_t>> rows_by_count(*std::max_element(totals.begin(), totals.end()) + 1);
  for (size_t row = 0; row < totals.size(); row++) rows_by_count[totals[row]].push_back(row);
  std::vector<char> text(22 * totals.size());
  char* at = text.data();
  for (size_t count = rows_by_count.size(); count-- > 0;) {
    for (uint32_t row : rows_by_count[count]) {
      *(at = std::to_chars(at, at + 10, row).ptr) = ',';
      *(at = std::to_chars(at + 1, at + 11, count).ptr) = '\n';
      at++;
    }
  }
  std::puts("query,count");
  std::fwrite(text.data(), 1, at - text.data(), stdout);
}
