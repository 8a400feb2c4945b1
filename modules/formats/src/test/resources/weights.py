"""For PeerWeightsTest: libpysal's kernels, and exported weights as libpysal and pandas read them."""

import json
import sys

import libpysal
import numpy as np
import pandas as pd

if sys.argv[1] == "swm":
    weights = libpysal.io.open(sys.argv[2]).read()
    matrix = np.zeros((weights.n, weights.n))
    for i, neighbours in weights.neighbors.items():
        matrix[i - 1, [j - 1 for j in neighbours]] = weights.weights[i]
elif sys.argv[1] == "dta":
    matrix = pd.read_stata(sys.argv[2]).to_numpy()
else:
    points = pd.read_csv(sys.argv[2])[["x", "y"]].to_numpy()
    distances = np.linalg.norm(points[:, None] - points, axis=2)
    # libpysal's own adaptive bandwidth ends at the k-th neighbour, and Moraine's at the next.
    bandwidth = np.sort(distances)[:, 7] if sys.argv[4] == "k6" else np.full(len(points), float(sys.argv[4]))
    shape = {"epanechnikov": "quadratic"}.get(sys.argv[3], sys.argv[3])
    matrix = libpysal.weights.Kernel(points, bandwidth=list(bandwidth), function=shape, silence_warnings=True).full()[0]
    matrix *= (distances > 0) & (distances < bandwidth[:, None] * (1 - 1e-12))
print(json.dumps(matrix.ravel().tolist()))
