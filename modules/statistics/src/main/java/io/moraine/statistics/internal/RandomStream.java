package io.moraine.statistics.internal;

/**
 * A stream of random numbers (SplitMix64), determined by a seed and a stream number.
 *
 * <p>Each permutation has a stream of its own, so it is the same whichever thread draws it. The JDK's generators are
 * not used because they do not promise the same bounded integers from one release to the next.
 */
public final class RandomStream {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;
    private long state;

    public RandomStream(long seed, long stream) {
        state = mix(mix(seed) + GOLDEN_GAMMA * (stream + 1));
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    public long next() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }

    /** From 0 to {@code bound} − 1, with a bias below 2⁻³². */
    public int below(int bound) {
        return (int) Math.multiplyHigh(next() >>> 1, 2L * bound);
    }

    /** A standard normal variate, by Marsaglia's polar method. */
    public double normal() {
        while (true) {
            double u = next() * 0x1p-63;
            double v = next() * 0x1p-63;
            double s = u * u + v * v;
            if (s < 1 && s > 0) {
                return u * Math.sqrt(-2 * StrictMath.log(s) / s);
            }
        }
    }

    /** Fills the array with a permutation of its indices. */
    public void permutation(int[] order) {
        for (int i = 0; i < order.length; i++) {
            int j = below(i + 1);
            order[i] = order[j];
            order[j] = i;
        }
    }

    /** Fills {@code sample} with distinct indices below n. {@code taken} is a clear bit set, and is left clear. */
    public void distinct(int n, int[] sample, long[] taken) {
        for (int k = 0; k < sample.length; k++) {
            int index = below(n);
            while ((taken[index >> 6] & (1L << index)) != 0) {
                index = below(n);
            }
            taken[index >> 6] |= 1L << index;
            sample[k] = index;
        }
        for (int index : sample) {
            taken[index >> 6] = 0;
        }
    }
}
