"""roads-peer.py FACILITIES USERS NODES EDGES: the counts of `query rknn --k 1 --count --metric network`.

One search by Dijkstra's algorithm starts from all the facilities. A user that is tied counts for one of them only.
"""

import sys

import numpy
import pandas
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree

facilities, users, nodes, edges = map(pandas.read_csv, sys.argv[1:5])
tree = cKDTree(nodes[["x", "y"]].to_numpy(), balanced_tree=False, compact_nodes=False)
facility_nodes, user_nodes = (tree.query(points.to_numpy(), workers=-1)[1] for points in (facilities, users))

# The matrix would add up the lengths of repeated edges.
edges = edges.sort_values("length").drop_duplicates(["from", "to"])
ids = pandas.Index(nodes["id"])
ends = ids.get_indexer(edges["from"]), ids.get_indexer(edges["to"])
roads = csr_matrix((edges["length"].to_numpy(float), ends), shape=(tree.n, tree.n))
sources = dijkstra(roads, directed=False, indices=facility_nodes, min_only=True, return_predecessors=True)[2][user_nodes]

counts = numpy.bincount(sources[sources >= 0], minlength=tree.n)[facility_nodes]
order = numpy.argsort(-counts, kind="stable")
sys.stdout.write("query,count\n" + "".join(map("{},{}\n".format, order.tolist(), counts[order].tolist())))
