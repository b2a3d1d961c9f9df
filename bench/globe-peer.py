"""globe-peer.py FACILITIES USERS: the counts of `query rknn --k 1 --count --metric geodesic`, on every core.

It searches a k-d tree of unit vectors, which is right on a sphere. On the ellipsoid, some users have another facility.
"""

import sys

import numpy
import pandas
from scipy.spatial import cKDTree


def unit_vectors(path):
    lon, lat = numpy.radians(pandas.read_csv(path).to_numpy()).T
    cosine = numpy.cos(lat)
    return numpy.column_stack([cosine * numpy.cos(lon), cosine * numpy.sin(lon), numpy.sin(lat)])


sites, users = map(unit_vectors, sys.argv[1:3])
tree = cKDTree(sites, balanced_tree=False, compact_nodes=False)
counts = numpy.bincount(tree.query(users, workers=-1)[1], minlength=tree.n)
order = numpy.argsort(-counts, kind="stable")
sys.stdout.write("query,count\n" + "".join(map("{},{}\n".format, order.tolist(), counts[order].tolist())))
