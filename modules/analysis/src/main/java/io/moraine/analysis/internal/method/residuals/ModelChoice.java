package io.moraine.analysis.internal.method.residuals;

import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.statistics.LagrangeTests;
import io.moraine.support.text.Message;

/**
 * Which spatial model the Lagrange multiplier tests point to, by Anselin's rule: the plain tests decide, and if both
 * reject, the robust ones.
 */
enum ModelChoice {
    UNTESTED(""),
    NONE("indicate neither a lag nor an error model"),
    LAG("indicate a spatial lag model"),
    ERROR("indicate a spatial error model"),
    INDISTINGUISHABLE("call for a spatial model, but with these regressors a lag and an error model are the same"),
    RATHER_LAG("call for a spatial model but cannot rule out either kind, and lean to a spatial lag model"),
    RATHER_ERROR("call for a spatial model but cannot rule out either kind, and lean to a spatial error model");

    private final String predicate;

    ModelChoice(String predicate) {
        this.predicate = predicate;
    }

    static ModelChoice of(LagrangeTests lm, TestSettings settings) {
        if (Double.isNaN(lm.error().p())) {
            return UNTESTED;
        }
        if (!bothReject(lm, settings)) {
            return settings.rejects(lm.lag().p())
                    ? LAG
                    : settings.rejects(lm.error().p()) ? ERROR : NONE;
        }
        if (Double.isNaN(lm.robustLag().p())) {
            return INDISTINGUISHABLE;
        }
        boolean lag = settings.rejects(lm.robustLag().p());
        if (lag != settings.rejects(lm.robustError().p())) {
            return lag ? LAG : ERROR;
        }
        // A robust test allows only for a little of the other kind, so when both reject that is no proof of both.
        return lm.robustLag().statistic() > lm.robustError().statistic() ? RATHER_LAG : RATHER_ERROR;
    }

    private static boolean bothReject(LagrangeTests lm, TestSettings settings) {
        return settings.rejects(lm.error().p()) && settings.rejects(lm.lag().p());
    }

    /** What follows "the tests" in a sentence. */
    Message predicate() {
        return Message.of(predicate);
    }

    /** The sentence to follow the finding of the Cliff–Ord test, which {@code found} a pattern or did not. */
    Message sentence(LagrangeTests lm, TestSettings settings, boolean found) {
        if (this == UNTESTED) {
            return Message.EMPTY;
        }
        boolean robust = bothReject(lm, settings) && this != INDISTINGUISHABLE;
        Message lag = settings.quote((robust ? lm.robustLag() : lm.lag()).p());
        Message error = settings.quote((robust ? lm.robustError() : lm.error()).p());
        Message numbers = Message.of(robust ? "robust lag {0}, robust error {1}" : "lag {0}, error {1}", lag, error);
        String start = found == (this == NONE) ? "Yet the" : "The";
        return Message.of(start + " Lagrange multiplier tests {0} ({1}).", predicate(), numbers);
    }
}
