package io.moraine.statistics.internal;

import io.moraine.support.Vectors;
import io.moraine.support.Workers;
import io.moraine.weights.support.NeighbourGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * A variable as the sum of up to 64 orthogonal parts, from smooth to rough. Giving each part a random sign keeps the
 * variable's mean, variance and autocorrelation, and nothing else.
 *
 * <p>This is the Moran spectral randomisation of Wagner and Dray (2015), with the Ritz vectors of Lanczos steps from
 * the variable in place of eigenvectors, so that it costs 64 sparse products rather than n³. A panel takes the steps on
 * all its periods at once, and a part has one sign throughout, which also keeps its persistence over time.
 */
public final class SpectralSplit {
    /** As many as a long has bits, so that one random number gives every sign. */
    private static final int MOST_PARTS = 64;

    /**
     * Up to this vector length, the Lanczos vectors are kept and reorthogonalised. Longer ones lose too little
     * orthogonality to need it.
     */
    private static final int SMALL = 20_000;

    /** The coordinates of each part in the basis of the Lanczos vectors. */
    private final double[][] shares;

    private SpectralSplit(double[][] shares) {
        this.shares = shares;
    }

    /** A panel as one vector, period after period, in the graph's order of nodes. */
    public static double[] flatten(double[][] panel, NeighbourGraph graph) {
        int n = graph.features().length;
        double[] flat = new double[panel.length * n];
        for (int t = 0; t < panel.length; t++) {
            System.arraycopy(graph.byNode(panel[t]), 0, flat, t * n, n);
        }
        return flat;
    }

    /**
     * Splits a variable whose periods are centred. To save memory the parts are never built: {@code steps} receives
     * each Lanczos vector, flattened, and must copy it to keep it.
     */
    public static SpectralSplit of(double[][] panel, NeighbourGraph graph, Consumer<double[]> steps, Workers workers) {
        int n = graph.features().length;
        double[] current = flatten(panel, graph);
        double length = normalize(current, Vectors.dot(current, current));
        // Holds the previous Lanczos vector, which the recurrence overwrites with the next one.
        double[] next = new double[current.length];
        List<double[]> kept = new ArrayList<>();
        int most = Math.min(MOST_PARTS, panel.length * (n - 1));
        double[] diagonal = new double[most];
        double[] offDiagonal = new double[most];
        int count = 0;
        do {
            workers.checkCancelled();
            steps.accept(current);
            if (current.length <= SMALL) {
                kept.add(current.clone());
            }

            for (int offset = 0; offset < current.length; offset += n) {
                graph.laplacian(current, count == 0 ? 0 : -offDiagonal[count - 1], next, offset);
            }
            diagonal[count] = Vectors.dot(next, current);
            double factor = -diagonal[count];
            double[] along = current;
            for (double[] earlier : kept) {
                factor = -addThenDot(next, factor, along, earlier);
                along = earlier;
            }
            offDiagonal[count] = normalize(next, addThenCentre(next, factor, along, n));
            double[] spare = current;
            current = next;
            next = spare;
        } while (offDiagonal[count++] > 1e-9 && count < most);
        return new SpectralSplit(shares(Arrays.copyOf(diagonal, count), offDiagonal, length));
    }

    /**
     * Adds a multiple of one vector and takes the dot product with another in a single pass, since memory bandwidth
     * limits long vectors.
     */
    private static double addThenDot(double[] vector, double factor, double[] added, double[] other) {
        double sum = 0;
        for (int i = 0; i < vector.length; i++) {
            vector[i] += factor * added[i];
            sum += vector[i] * other[i];
        }
        return sum;
    }

    private static double normalize(double[] vector, double squares) {
        double length = Math.sqrt(squares);
        double factor = 1 / length;
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
        return length;
    }

    /**
     * Adds a multiple of a vector, centres each period and returns the sum of squares. Without the centring, the
     * Lanczos steps would amplify the rounding error in each period's mean.
     */
    private static double addThenCentre(double[] vector, double factor, double[] added, int n) {
        double squares = 0;
        for (int offset = 0; offset < vector.length; offset += n) {
            double sum = 0;
            for (int i = offset; i < offset + n; i++) {
                vector[i] += factor * added[i];
                sum += vector[i];
            }
            double mean = sum / n;
            for (int i = offset; i < offset + n; i++) {
                vector[i] -= mean;
                squares += vector[i] * vector[i];
            }
        }
        return squares;
    }

    private static double[][] shares(double[] diagonal, double[] offDiagonal, double length) {
        int m = diagonal.length;
        var tridiagonal = CommonOps_DDRM.diag(diagonal);
        for (int k = 1; k < m; k++) {
            tridiagonal.set(k - 1, k, offDiagonal[k - 1]);
            tridiagonal.set(k, k - 1, offDiagonal[k - 1]);
        }
        var ritz = DecompositionFactory_DDRM.eig(m, true, true);
        if (!ritz.decompose(tridiagonal)) {
            throw new IllegalStateException("The eigenvalues of a symmetric matrix did not converge");
        }
        List<double[]> parts = new ArrayList<>();
        double last = Double.NEGATIVE_INFINITY;
        for (int j : IntStream.range(0, m)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> ritz.getEigenvalue(k).real))
                .toList()) {
            // Rounding brings back copies of an eigenvalue that has converged, and they are one part.
            if (ritz.getEigenvalue(j).real - last > 1e-7) {
                parts.add(new double[m]);
            }
            last = ritz.getEigenvalue(j).real;
            double[] vector = Objects.requireNonNull(ritz.getEigenVector(j)).getData();
            Vectors.addScaled(parts.get(parts.size() - 1), length * vector[0], vector);
        }
        return parts.toArray(double[][]::new);
    }

    /**
     * Converts a vector's dot products with the Lanczos vectors to its dot products with the parts. These sum to its
     * dot product with the whole variable.
     */
    public double[] products(double[] withSteps) {
        return Vectors.of(shares.length, j -> Vectors.dot(shares[j], withSteps));
    }

    /** The sum of the products under the signs of draw m. */
    public static double draw(double[] products, long seed, int m) {
        long signs = new RandomStream(seed, m).next();
        double sum = 0;
        for (int j = 0; j < products.length; j++) {
            sum += products[j] * (1 - 2 * ((signs >>> j) & 1));
        }
        return sum;
    }

    /** The probability of the most extreme choice of signs, which is the smallest true one-sided p-value. */
    public double smallestTail() {
        return Math.scalb(1.0, -shares.length);
    }
}
