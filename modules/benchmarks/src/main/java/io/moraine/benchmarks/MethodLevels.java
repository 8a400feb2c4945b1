package io.moraine.benchmarks;

import io.moraine.statistics.Autocorrelation;
import io.moraine.statistics.Inference;
import io.moraine.statistics.JoinCounts;
import io.moraine.statistics.LagrangeTests;
import io.moraine.statistics.Lee;
import io.moraine.statistics.Moran;
import io.moraine.statistics.Rates;
import io.moraine.statistics.Regression;
import io.moraine.support.Vectors;
import io.moraine.weights.Normalization;
import io.moraine.weights.SpatialWeights;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How often the tests of models, rates, classes, Lee's L, joint Geary and LOSH reject where nothing is to be found. */
final class MethodLevels {
    /** Gives the p-values of one data set. */
    @FunctionalInterface
    interface Trial {
        double[] run(NullFields.Field field, Random random, Inference inference);
    }

    private final Levels levels;
    private final int permutations;
    private final Region region;
    private final SpatialWeights w;
    /** Lognormal and clustered, as populations are. */
    private final double[] people;

    MethodLevels(Levels levels, int permutations) {
        this.levels = levels;
        this.permutations = permutations;
        region = levels.regions().get(1);
        w = SpatialWeights.queen(region.places).normalized(Normalization.ROW);
        people = Vectors.scaled(
                NullFields.lognormal(region.fields.autoregressive(0.9), 0.8).draw(new Random(1)), 1000);
    }

    /** The tests whose null hypothesis is that values lie at random. */
    Map<String, Trial> ofNoise() {
        Map<String, Trial> trials = new LinkedHashMap<>();
        Map<String, Function<LagrangeTests, LagrangeTests.Test>> tests = new LinkedHashMap<>();
        tests.put("LM error", LagrangeTests::error);
        tests.put("LM lag", LagrangeTests::lag);
        tests.put("SARMA", LagrangeTests::sarma);
        tests.forEach((name, test) -> trials.put(name, (field, random, inference) ->
                new double[] {test.apply(lm(field, random)).p()}));
        trials.put("Moran's I of EB rates", (field, random, inference) -> new double[] {
            rates(field, random, inference, Rates::standardized).test().p()
        });
        trials.put("Local Moran of EB rates", (field, random, inference) -> rates(
                        field, random, inference, Rates::standardized)
                .local()
                .test()
                .p());
        trials.put("`joins`, three classes", (field, random, inference) ->
                new double[] {joins(field, random, inference).likeJoins().p()});
        trials.put(
                "`joins`, local",
                (field, random, inference) ->
                        joins(field, random, inference).local().test().p());
        trials.put("`geary --joint`", (field, random, inference) -> new double[] {
            Autocorrelation.jointGeary(related(field, random), w, inference)
                    .test()
                    .p()
        });
        trials.put("`geary --joint`, local", (field, random, inference) -> Autocorrelation.jointGeary(
                        related(field, random), w, inference)
                .localTest()
                .p());
        trials.put("`lee`, related in place", (field, random, inference) -> new double[] {
            lee(related(field, random), inference).robustTest().p()
        });
        trials.put("`lee`, local", (field, random, inference) -> lee(related(field, random), inference)
                .localTest()
                .p());
        return trials;
    }

    /** Those for which an autocorrelated field is null too. */
    Map<String, Trial> ofAnyField() {
        Map<String, Trial> trials = new LinkedHashMap<>();
        trials.put("A lag model is indicated, where there is none", (field, random, inference) -> {
            LagrangeTests lm = lm(field, random);
            boolean named = lm.lag().p() <= 0.05
                    && (lm.error().p() > 0.05
                            || (lm.robustLag().p() <= 0.05 && lm.robustError().p() > 0.05));
            return new double[] {named ? 0 : 1};
        });
        trials.put("`lee`, unrelated", (field, random, inference) -> new double[] {
            lee(new double[][] {field.draw(random), field.draw(random)}, inference)
                    .robustTest()
                    .p()
        });
        trials.put("`losh`", (field, random, inference) -> Autocorrelation.losh(field.draw(random), w)
                .localTest()
                .p());
        return trials;
    }

    Trial robustLag() {
        return (field, random, inference) ->
                new double[] {lm(field, random).robustLag().p()};
    }

    /** In a lag model whose errors are the field. */
    Trial robustError(double lag) {
        return (field, random, inference) -> {
            double[] x = region.fields.normal().draw(random);
            double[] shocks = field.draw(random);
            Vectors.addScaled(shocks, 1, x);
            double[] y = shocks;
            for (int step = 0; step < 60; step++) {
                y = Vectors.scaled(w.lag(y), lag);
                Vectors.addScaled(y, 1, shocks);
            }
            return new double[] {
                Autocorrelation.residuals(Regression.of(y, x), w)
                        .summary()
                        .lm()
                        .robustError()
                        .p()
            };
        };
    }

    private LagrangeTests lm(NullFields.Field errors, Random random) {
        double[] x = region.fields.normal().draw(random);
        double[] y = errors.draw(random);
        Vectors.addScaled(y, 1, x);
        return Autocorrelation.residuals(Regression.of(y, x), w).summary().lm();
    }

    /** The true risks are the field, cut off at 0. */
    private Moran rates(NullFields.Field field, Random random, Inference inference, Function<Rates, double[]> kind) {
        double[] risks = field.draw(random);
        double[] events = Vectors.of(people.length, i -> {
            double mean = people[i] * 0.002 * Math.max(0, 1 + risks[i] / 4);
            int count = 0;
            for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
                count++;
            }
            return count;
        });
        return Autocorrelation.moran(kind.apply(Rates.of(events, people)), w, inference);
    }

    private JoinCounts joins(NullFields.Field field, Random random, Inference inference) {
        return JoinCounts.of(
                Arrays.stream(field.draw(random))
                        .mapToInt(value -> value < 0.5 ? 0 : value < 1.5 ? 1 : 2)
                        .toArray(),
                w,
                inference);
    }

    private static double[][] related(NullFields.Field field, Random random) {
        double[][] pair = {field.draw(random), field.draw(random)};
        Vectors.addScaled(pair[1], 2, pair[0]);
        return pair;
    }

    private Lee lee(double[][] pair, Inference inference) {
        return Lee.of(pair[0], pair[1], w, inference);
    }

    /** A percentage. */
    double rate(Trial trial, NullFields.Field field) {
        return Levels.means(levels.simulate(random -> new double[] {
            WeightsLevels.share(trial.run(
                    field,
                    random,
                    Inference.defaults()
                            .permutations(permutations)
                            .seed(random.nextLong())
                            .threads(1)))
        }))[0];
    }

    private void print(String name, Trial trial, Trial autocorrelated, NullFields.@Nullable Field third) {
        NullFields.Field normal = region.fields.normal();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f | %s |%n",
                name,
                rate(trial, normal),
                rate(trial, NullFields.lognormal(normal, 1)),
                third == null ? "" : String.format(Locale.ROOT, "%.1f", rate(autocorrelated, third)));
    }

    void print() {
        Levels.heading("Test", "Normal | Lognormal | SAR 0.8");
        ofNoise().forEach((name, trial) -> print(name, trial, trial, null));
        print("Robust LM error", robustError(0), robustError(0.8), region.fields.normal());
        print("Robust LM lag", robustLag(), robustLag(), region.fields.autoregressive(0.8));
        ofAnyField().forEach((name, trial) -> print(name, trial, trial, region.fields.autoregressive(0.8)));
        Trial raw = (field, random, inference) ->
                new double[] {rates(field, random, inference, Rates::raw).test().p()};
        print("*Moran's I of raw rates*", raw, raw, null);
        Trial pairs = (field, random, inference) -> new double[] {
            lee(new double[][] {field.draw(random), field.draw(random)}, inference)
                    .robustTest()
                    .pPairs()
        };
        print("*`lee`, unrelated, by `pPairs` alone*", pairs, pairs, region.fields.autoregressive(0.8));
    }
}
