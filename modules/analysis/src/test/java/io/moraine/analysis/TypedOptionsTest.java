package io.moraine.analysis;

import static io.moraine.analysis.LengthUnit.KILOMETRES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.moraine.InputException;
import io.moraine.statistics.Window;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each typed option changes the result, and exactly as its text does. */
class TypedOptionsTest extends MethodTest {
    private static final Options BASE = Options.defaults();

    private SimpleFeatureCollection china;
    private SimpleFeatureCollection states;
    private SimpleFeatureCollection panel;

    @BeforeEach
    void read() throws IOException {
        china = Samples.read(data("china/provinces.shp"));
        states = Samples.read(data("us-states/states.geojson"));
        panel = Samples.read(data("us-states/panel.csv"));
    }

    private record Analysis(Function<Options, Result<?>> run) {
        Object outcome(Options options) {
            Result<?> result = run.apply(options);
            return List.of(result.toMap(), rows(result.features()));
        }

        Analysis same(UnaryOperator<Options> typed, String name, String... values) {
            assertThat(outcome(typed.apply(BASE)))
                    .as("%s %s", name, List.of(values))
                    .isEqualTo(outcome(BASE.set(name, values)))
                    .isNotEqualTo(outcome(BASE));
            assertThat(run.apply(typed.apply(BASE)).warnings()).noneMatch(warning -> warning.contains("no effect"));
            return this;
        }

        Analysis same(MethodOption typed, String name, String value) {
            return same(options -> options.with(typed), name, value);
        }

        /** Checks both values of a switch, of which false is the default. */
        Analysis flag(Function<Boolean, UnaryOperator<Options>> typed, String name, String value) {
            assertThat(outcome(typed.apply(false).apply(BASE.set(name, value))))
                    .as(name)
                    .isEqualTo(outcome(BASE));
            return same(typed.apply(true), name, value);
        }

        Analysis ownFlag(Function<Boolean, MethodOption> typed, String name, String value) {
            return flag(on -> options -> options.with(typed.apply(on)), name, value);
        }
    }

    private Options overTime(Options options) {
        return options.id("STATE").periods(panel, "YEAR");
    }

    @Test
    void getisJoinsAndResiduals() throws IOException {
        SimpleFeatureCollection regions = Samples.read(data("new-zealand/regions.shp"));
        String island = texts(rows(regions), "ISLAND").get(0);

        new Analysis(o -> Moraine.getis(china, "GRP_PC", o)).ownFlag(MethodOption::star, "star", "true");
        new Analysis(o -> Moraine.joins(regions, "ISLAND", o)).same(MethodOption.joinClass(island), "class", island);
        new Analysis(o -> Moraine.residuals(china, "URBAN", List.of("GRP_PC"), o))
                .ownFlag(MethodOption::logX, "log-x", "true");
    }

    @Test
    void correlogram() {
        new Analysis(o -> Moraine.correlogram(china, "GRP_PC", o))
                .same(MethodOption.from(330, KILOMETRES), "from", "330km")
                .same(MethodOption.to(1500, KILOMETRES), "to", "1500km")
                .same(MethodOption.step(250.5, KILOMETRES), "step", "250.5km")
                .same(MethodOption.scaling(200, 700, KILOMETRES), "scaling", "200km:700km")
                .ownFlag(MethodOption::diagonal, "diagonal", "true")
                .ownFlag(MethodOption::variableTotal, "total", "variable");
    }

    @Test
    void unitsOfLength() throws IOException {
        SimpleFeatureCollection columbus = Samples.read(data("spdep/columbus.shp"));

        new Analysis(o -> Moraine.correlogram(china, "GRP_PC", o))
                .same(MethodOption.to(1e7, LengthUnit.METRES), "to", "10000000m")
                .same(MethodOption.step(900_000, LengthUnit.FEET), "step", "900000ft")
                .same(MethodOption.step(170, LengthUnit.MILES), "step", "170mi")
                .same(MethodOption.step(170, LengthUnit.NAUTICAL_MILES), "step", "170nmi");
        new Analysis(o -> Moraine.correlogram(columbus, "CRIME", o))
                .same(MethodOption.step(0.7, LengthUnit.NATIVE), "step", "0.7");
    }

    @Test
    void methodsOverTime() {
        new Analysis(o -> Moraine.panel(states, "GROWTH", "UNEMP", overTime(o))).same(MethodOption.lag(2), "lag", "2");
        new Analysis(o -> Moraine.transitions(states, "UNEMP", overTime(o)))
                .same(MethodOption.quantiles(3), "quantiles", "3");
        new Analysis(o -> Moraine.emerging(states, "UNEMP", overTime(o)))
                .same(MethodOption.lag(0), "lag", "0")
                .same(MethodOption.window(Window.ALL), "window", "all");
    }

    @Test
    void anUnbalancedPanel() {
        var gapped = new ListFeatureCollection(
                panel.getSchema(), DataUtilities.list(panel).subList(1, panel.size()));
        var analysis = new Analysis(o -> Moraine.panel(states, gapped, "YEAR", "GROWTH", "UNEMP", o.id("STATE")));
        Options drop = BASE.set("unbalanced", "drop");

        assertThat(analysis.outcome(BASE.with(MethodOption.dropUnbalanced(true))))
                .isEqualTo(analysis.outcome(drop));
        assertThatThrownBy(() -> analysis.outcome(drop.with(MethodOption.dropUnbalanced(false))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("unbalanced");
    }

    @Test
    void map() {
        new Analysis(o -> Moraine.map(china, "URBAN", o))
                .same(MethodOption.quantileClasses(3), "classes", "quantile:3")
                .same(MethodOption.equalClasses(4), "classes", "equal:4")
                .same(MethodOption.naturalClasses(6), "classes", "natural:6")
                .same(MethodOption.deviationClasses(4), "classes", "sd:4")
                .same(MethodOption.uniqueClasses(), "classes", "unique")
                .same(MethodOption.classBreaks(40, 52.5), "classes", "40,52.5");
    }

    @Test
    void simulate() {
        new Analysis(o -> Moraine.simulate(
                        china, o.permutations(39).set("runs", "2").set("periods", "3")))
                .same(MethodOption.initialMean("URBAN"), "field", "URBAN")
                .same(MethodOption.rho(-0.25, 0.5), "rho", "-0.25,0.5")
                .same(MethodOption.phi(0.0001), "phi", "0.0001")
                .same(MethodOption.noiseVariances(3, 1), "k", "3,1")
                .same(MethodOption.lag(0), "lag", "0");
        new Analysis(o -> Moraine.simulate(
                        china,
                        o.permutations(39).set("rho", "0.5").set("phi", "0.5").set("k", "1")))
                .same(MethodOption.simulatedPeriods(2), "periods", "2")
                .same(MethodOption.runs(5), "runs", "5");
    }

    @Test
    void ofTwoThatSetTheSameThingTheLaterCounts() {
        assertThat(Options.defaults()
                        .with(MethodOption.equalClasses(3), MethodOption.runs(7), MethodOption.uniqueClasses()))
                .hasToString("Options[classes=unique, runs=7]");
        assertThat(MethodOption.runs(7)).hasToString("MethodOption[runs=7]");
    }

    @Test
    void badValuesAreRefusedBeforeAnyAnalysis() {
        for (MethodOption bad : List.of(
                MethodOption.step(-1, KILOMETRES),
                MethodOption.step(Double.NaN, KILOMETRES),
                MethodOption.to(Double.POSITIVE_INFINITY, LengthUnit.NATIVE),
                MethodOption.quantiles(11),
                MethodOption.equalClasses(1),
                MethodOption.classBreaks(),
                MethodOption.classBreaks(2, 1),
                MethodOption.rho(),
                MethodOption.phi(1))) {
            assertThatThrownBy(() -> BASE.with(bad), "%s %s", bad.name, bad.value)
                    .isInstanceOf(InputException.class);
        }
        assertThatNullPointerException()
                .isThrownBy(() -> MethodOption.step(1, null))
                .withMessage("unit");
        assertThatNullPointerException()
                .isThrownBy(() -> MethodOption.joinClass(null))
                .withMessage("value");
    }

    @Test
    void variables() throws IOException {
        SimpleFeatureCollection sids = Samples.read(data("spdep/sids.shp"));

        new Analysis(o -> Moraine.moran(sids, "SID79", o.per("BIR79"))).flag(on -> o -> o.rawRate(on), "rate", "raw");
        new Analysis(o -> Moraine.moran(china, "URBAN", o))
                .same(Options::log, "transform", "log")
                .same(o -> o.logit(100), "transform", "logit:100")
                .same(o -> o.minus("GRP_PC"), "minus", "GRP_PC");
        new Analysis(o -> Moraine.moran(states, List.of("UNEMP"), overTime(o)))
                .same(o -> o.period("1975", "1980:1982"), "period", "1975", "1980:1982");
        assertThatThrownBy(() -> BASE.logit(0)).isInstanceOf(InputException.class);
        assertThatThrownBy(BASE::period).isInstanceOf(InputException.class);
    }

    @Test
    void weights() {
        new Analysis(o -> Moraine.moran(china, "URBAN", o.id("NAME").weights("band:500km")))
                .flag(on -> o -> o.dropIsolates(on), "isolates", "drop")
                .flag(on -> o -> o.connect(on), "connect", "true")
                .same(
                        o -> o.link("Xinjiang", "Gansu").link("Beijing", "Shanghai"),
                        "link",
                        "Xinjiang,Gansu",
                        "Beijing,Shanghai");
        new Analysis(o -> Moraine.moran(china, "URBAN", o.weights("knn:3")))
                .flag(on -> o -> o.symmetric(on), "symmetric", "true");
        new Analysis(o -> Moraine.moran(china, "URBAN", o.weights("queen*power")))
                .flag(on -> o -> o.binary(on), "binary", "true");
        assertThatThrownBy(() -> BASE.link("Hainan", " ")).isInstanceOf(InputException.class);
    }

    @Test
    void globalPermutations() throws IOException {
        SimpleFeatureCollection sids = Samples.read(data("spdep/sids.shp"));

        // So many permutations make the global test costly even on a hundred features.
        Options costly = Options.defaults().weights("knn:60").permutations(50_000);
        Function<Options, Double> p =
                o -> Moraine.moran(sids, "SID79", o).summary().pPermutation();
        Options forced = costly.set("global-permutations", "true");

        assertThat(p.apply(forced.globalPermutations(false))).isNaN();
        assertThat(p.apply(costly.globalPermutations(true))).isNotNaN().isEqualTo(p.apply(forced));
    }
}
