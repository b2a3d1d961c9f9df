"""count-peer.py FACILITIES USERS K X: what `query rknn|rann --count` prints, with SciPy and pandas on every core.

It compares rounded distances, so it is exact only where no two are nearly equal.
"""

import sys
from concurrent.futures import ThreadPoolExecutor

import numpy
import pandas
from scipy.spatial import cKDTree


def tree_of(path):
    return cKDTree(pandas.read_csv(path).to_numpy(), balanced_tree=False, compact_nodes=False)


sites, others = ThreadPoolExecutor().map(tree_of, sys.argv[1:3])
k, x = int(sys.argv[3]), float(sys.argv[4])
users = others.data[others.indices]
if k > 1:
    counts = numpy.bincount(sites.query(users, k, workers=-1)[1].ravel(), minlength=sites.n)
else:
    # A user whose last neighbour is still in reach asks again, for more.
    counts, asked = numpy.zeros(sites.n, int), 4
    while len(users):
        distances, rows = sites.query(users, asked, workers=-1)
        within = distances <= x * distances[:, :1]
        done = ~within[:, -1]
        counts += numpy.bincount(rows[done][within[done]], minlength=sites.n)
        users, asked = users[~done], 3 * asked
order = numpy.argsort(-counts, kind="stable")
sys.stdout.write("query,count\n" + "".join(map("{},{}\n".format, order.tolist(), counts[order].tolist())))
