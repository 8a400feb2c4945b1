package io.moraine.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.statistics.Alternative;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What a log or a debugger shows of options and results. */
class ToStringTest extends MethodTest {
    @Test
    void optionsShowTheLastValueOfEachByName() throws IOException {
        Options options = Options.defaults()
                .weights("queen")
                .weights("knn:5")
                .set("step", "100km")
                .set("missing", "-9999", "NA")
                .alternative(Alternative.TWO_SIDED)
                .periods(Samples.read(data("us-states/panel.csv")), "YEAR")
                .progress((phase, done) -> {})
                .alpha(0.01);

        assertThat(Options.defaults()).hasToString("Options[]");
        assertThat(options)
                .hasToString("Options[alpha=0.01, alternative=two-sided, missing=-9999; NA, step=100km, table=panel,"
                        + " time=YEAR, weights=knn:5]");
    }

    @Test
    void aResultShowsItsSummaryAndWhatElseItHolds() throws IOException {
        Result<?> result = run("residuals data/spdep/columbus.shp --y CRIME --x INC");

        assertThat(result)
                .hasToString("Result[n=49, conclusion=CLUSTERED, summary=" + result.summary()
                        + ", tables=[coefficients], warnings="
                        + result.warnings().size() + "]");
    }
}
