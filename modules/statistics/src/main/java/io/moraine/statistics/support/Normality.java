package io.moraine.statistics.support;

import io.moraine.support.Vectors;

/** The Jarque–Bera test: how far the skewness and kurtosis of some values are from a normal distribution's. */
public record Normality(double skewness, double kurtosis, double jarqueBera, double p) {
    public static Normality of(double[] values) {
        int n = values.length;
        double[] z = Vectors.standardize(values, values.length);
        double skewness = Vectors.dot(z, z, z) / n;
        double kurtosis = Vectors.kurtosis(z);
        double statistic = n / 6.0 * (skewness * skewness + Math.pow(kurtosis - 3, 2) / 4);
        return new Normality(skewness, kurtosis, statistic, Math.exp(-statistic / 2));
    }
}
