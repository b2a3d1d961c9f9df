"""Reverse furthest neighbours. Each user's furthest facility is found once, and a query skips each node of the
users' R*-tree in which all have one that is further away than q can be."""

from functools import cmp_to_key, partial

from rfn_bench import compare_distances, distance_squared, serve

# Bounds are rounded, so they decide only with this much to spare.
MARGIN = 1 + 1e-9


def prepare(job):
    facilities, users, tree = job.points("facilities"), job.points("users"), job.tree("users")
    furthest = [max(facilities, key=cmp_to_key(partial(compare_distances, user))) for user in users]
    least_reach = {}

    def summarise(node):
        below = [tree.refs[slot] for slot in tree.read(node)]
        reaches = map(summarise, below) if tree.level(node) else (distance_squared(users[r], furthest[r]) for r in below)
        least_reach[node] = min(reaches)
        return least_reach[node]

    def answer(q, node=tree.root):
        for slot in tree.read(node):
            ref, (left, bottom, right, top) = tree.refs[slot], tree.boxes[slot]
            if tree.level(node) == 0:
                if compare_distances(users[ref], furthest[ref], q) <= 0:
                    yield ref
            elif MARGIN * (max(q.x - left, right - q.x) ** 2 + max(q.y - bottom, top - q.y) ** 2) >= least_reach[ref]:
                yield from answer(q, ref)

    summarise(tree.root)
    return answer


serve(prepare)
