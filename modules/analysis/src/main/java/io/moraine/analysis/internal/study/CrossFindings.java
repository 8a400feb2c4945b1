package io.moraine.analysis.internal.study;

import io.moraine.statistics.RobustTest;
import io.moraine.support.text.Message;

/** What cross-sections and panels say of a link between two fields. */
public final class CrossFindings {
    public static final String CAVEAT =
            "A link need not be a spillover: it also arises if the fields go together in place and one is autocorrelated. A larger R2 in one direction is a better fit, not proof of cause.";

    private CrossFindings() {}

    /** {@code where} says where y is taken, as in "nearby". */
    public static FindingTemplates of(Message x, Message y, String where) {
        return FindingTemplates.signed(
                Message.of("Where {0} is high, {1} " + where + " tends to be high", x, y),
                Message.of("Where {0} is high, {1} " + where + " tends to be low", x, y),
                Message.of("{0} shows", x),
                Message.of("link with {0} " + where, y));
    }

    /** Why a large index can fail the test, where that is what happened. */
    public static Message coincidence(RobustTest test, TestSettings testSettings) {
        return test.side() != 0
                        && testSettings.rejects(test.pPairs())
                        && !testSettings.rejects(test.p())
                        && testSettings.rejects(test.smallest())
                ? Message.of(
                        "There is a spatial pattern, but unrelated fields as smooth as these could align as well by chance. On very smooth fields the test cannot tell.")
                : Message.EMPTY;
    }
}
