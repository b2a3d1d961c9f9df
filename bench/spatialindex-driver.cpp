// Inserts points into libspatialindex's R*-tree, in memory, and answers windows. Both files hold raw doubles.
// Prints the milliseconds of insertion, the points found, and the nodes read.
#include <chrono>
#include <cstdio>
#include <fstream>
#include <spatialindex/SpatialIndex.h>
#include <vector>

using namespace SpatialIndex;

static std::vector<double> doublesIn(const char *path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  std::vector<double> values(file.tellg() / sizeof(double));
  file.seekg(0).read(reinterpret_cast<char *>(values.data()), values.size() * sizeof(double));
  return values;
}

struct Tally : IVisitor {
  long nodes = 0, points = 0;
  void visitNode(const INode &) override { nodes++; }
  void visitData(const IData &) override { points++; }
  void visitData(std::vector<const IData *> &) override {}
};

int main(int, char **arguments) {
  const auto points = doublesIn(arguments[1]), windows = doublesIn(arguments[2]);
  id_type header;
  auto *storage = StorageManager::createNewMemoryStorageManager();
  auto *tree = RTree::createNewRTree(*storage, 0.4, 113, 113, 2, RTree::RV_RSTAR, header);

  const auto start = std::chrono::steady_clock::now();
  for (size_t i = 0; i < points.size(); i += 2) tree->insertData(0, nullptr, Point(&points[i], 2), i / 2);
  const std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;

  Tally tally;
  for (size_t i = 0; i < windows.size(); i += 4)
    tree->intersectsWithQuery(Region(&windows[i], &windows[i + 2], 2), tally);
  std::printf("%f %ld %ld\n", elapsed.count(), tally.points, tally.nodes);
}
