package io.moraine.analysis.internal.method.residuals;

import io.moraine.analysis.internal.study.TestSettings;
import io.moraine.analysis.support.view.Presentation;
import io.moraine.statistics.LagrangeTests;
import io.moraine.support.text.Formatting;

/**
 * Says which spatial model the Lagrange multiplier tests point to, by Anselin's rule: the plain tests decide, and if
 * both reject, the robust ones.
 */
record ModelChoice(LagrangeTests lm, TestSettings testSettings) {
    private static final String LAG = "a spatial lag model";
    private static final String ERROR = "a spatial error model";

    void state(Presentation.Builder presentation) {
        if (!Double.isNaN(lm.error().p())) {
            presentation
                    .figure("LM error", spell(lm.error()))
                    .figure("LM lag", spell(lm.lag()))
                    .figure("Robust LM error", spell(lm.robustError()))
                    .figure("Robust LM lag", spell(lm.robustLag()))
                    .figure("SARMA", spell(lm.sarma()));
        }
    }

    private static String spell(LagrangeTests.Test test) {
        return Formatting.number(test.statistic())
                + (Double.isNaN(test.p()) ? "" : ", " + Formatting.p("p", test.p(), 2));
    }

    private boolean rejects(LagrangeTests.Test test) {
        return testSettings.rejects(test.p());
    }

    private String quote(String name, LagrangeTests.Test error, LagrangeTests.Test lag) {
        return " (" + name + "lag " + testSettings.quote(lag.p()) + ", " + name + "error "
                + testSettings.quote(error.p()) + ").";
    }

    /** What the tests say, without their numbers. */
    String gist() {
        return sentence(true).replaceFirst("^.*? tests ", "").replaceFirst(" \\(.*", "");
    }

    /** To follow the verdict of the Cliff–Ord test, which {@code found} a pattern or did not. */
    String sentence(boolean found) {
        if (Double.isNaN(lm.error().p())) {
            return "";
        }
        String plain = quote("", lm.error(), lm.lag());
        if (!rejects(lm.error()) && !rejects(lm.lag())) {
            return (found ? " Yet the" : " The")
                    + " Lagrange multiplier tests indicate neither a lag nor an error model" + plain;
        }
        String start = (found ? " The" : " Yet the") + " Lagrange multiplier tests ";
        if (rejects(lm.error()) != rejects(lm.lag())) {
            return start + "indicate " + (rejects(lm.lag()) ? LAG : ERROR) + plain;
        }
        if (Double.isNaN(lm.robustLag().p())) {
            return start + "call for a spatial model, but with these regressors a lag and an error model are the same"
                    + plain;
        }
        String robust = quote("robust ", lm.robustError(), lm.robustLag());
        if (rejects(lm.robustError()) != rejects(lm.robustLag())) {
            return start + "indicate " + (rejects(lm.robustLag()) ? LAG : ERROR) + robust;
        }
        // A robust test allows only for a little of the other kind, so when both reject that is no proof of both.
        String stronger = lm.robustLag().statistic() > lm.robustError().statistic() ? LAG : ERROR;
        return start + "call for a spatial model but cannot rule out either kind, and lean to " + stronger + robust;
    }
}
