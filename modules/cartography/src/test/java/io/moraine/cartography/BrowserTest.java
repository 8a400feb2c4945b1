package io.moraine.cartography;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.analysis.Moraine;
import io.moraine.analysis.Options;
import io.moraine.analysis.Result;
import io.moraine.formats.Layers;
import io.moraine.layer.support.Column;
import io.moraine.layer.support.Fields;
import io.moraine.layer.support.Layer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;

@Tag("peers")
class BrowserTest extends DrawingTest {
    private ChromeDriver browser;

    private static File onPath(String name) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow();
    }

    @BeforeEach
    void start() {
        var options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--window-size=1300,2600");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    @AfterEach
    void nothingWasLoggedOrFetched() {
        try {
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
            assertThat(browser.manage().logs().get(LogType.PERFORMANCE).getAll().stream()
                            .map(Object::toString)
                            .filter(event -> event.contains("\"Network.requestWillBeSent\"")
                                    && event.contains("\"documentURL\":\"file:")))
                    .isNotEmpty()
                    .noneMatch(event -> event.matches("(?s).*\"url\":\"(http|ws).*"));
        } finally {
            browser.quit();
        }
    }

    private void open(Result<?> result) throws IOException {
        write("r.html", Figures.report(result, "", PLAIN));
        browser.get(file("r.html").toUri().toString());
    }

    private WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private List<String> ids(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .map(mark -> mark.getDomAttribute("data-i"))
                .toList();
    }

    @Test
    void theMapTheScatterplotAndTheTableAreLinked() throws IOException {
        open(Moraine.moran(provinces(), "GRP_PC"));
        new Actions(browser).moveToElement(find(".map [data-i='28']")).perform();
        assertThat(ids(".scatter .active")).containsExactly("28", "28");
        assertThat(find(".scatter .active").getCssValue("fill")).isEqualTo("rgb(255, 217, 47)");
        assertThat(find("#tip").getText()).contains("Xinjiang", "LISA: ");
        new Actions(browser)
                .moveToElement(find(".scatter [data-i='2']"))
                .click()
                .perform();
        assertThat(ids(".map .active")).containsExactly("2", "2");
        assertThat(ids(".selected")).containsOnly("2").hasSize(5);
        new Actions(browser).sendKeys(Keys.ARROW_RIGHT).perform();
        assertThat(ids(".map .active")).containsExactly("3", "3");
        new Actions(browser)
                .moveToElement(find(".scatter [data-i='0']"), -40, -30)
                .clickAndHold()
                .moveByOffset(90, 70)
                .release()
                .perform();
        assertThat(ids(".map .selected")).containsExactly("0", "1", "8", "0", "1", "8");
        find("#features th:nth-child(2) button").click();
        assertThat(find("#features td").getText()).isEqualTo("Guizhou");
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", 360, "height", 700, "deviceScaleFactor", 1, "mobile", true));
        assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
                .isEqualTo(360L);
    }

    @Test
    void aNameLikeAScriptStaysText() throws IOException {
        open(Moraine.moran(layer("a.geojson", HOSTILE), "A & B"));
        new Actions(browser).moveToElement(find(".map [data-i='0']")).perform();
        assertThat(find("#tip").getText()).startsWith("<script>alert(1)</script>");
        assertThat(browser.findElements(By.tagName("script"))).hasSize(1);
    }

    @Test
    void aLargeLayerIsThinnedAndSaysSo() throws IOException {
        write(
                "a.csv",
                "x,y,v\n"
                        + IntStream.range(0, 100_000)
                                .mapToObj(i -> i % 400 + "," + i / 400 + "," + (i % 400 + i * 7919L % 501))
                                .collect(Collectors.joining("\n")));
        open(Moraine.moran(Layers.read(file("a.csv")), "v", DEFAULTS.weights("knn:4")));
        assertThat(find("#thinned").getText()).contains("100,000 features", "2,000");
        assertThat(Files.size(file("r.html"))).isLessThan(8_000_000);
        find(".map").sendKeys(Keys.ARROW_RIGHT);
        assertThat(ids(".active")).hasSize(5);
    }

    @Test
    void aSliderStepsThroughThePeriods() throws IOException {
        Options panel = DEFAULTS.id("STATE").periods(Layers.read(data("us-states/panel.csv")), "YEAR");
        SimpleFeatureCollection states = Layers.read(data("us-states/states.geojson"));
        open(Moraine.moran(states, List.of("UNEMP"), panel));
        find("#stepper input").sendKeys(Keys.HOME, Keys.ARROW_RIGHT);
        String period = find("#stepper output").getText();
        Column single = Fields.require(
                Layer.of(Moraine.moran(states, "UNEMP", panel.set("period", period))
                        .features()),
                "CLUSTER");
        assertThat(period).isEqualTo("1972");
        assertThat(ids("figure[data-steps] ~ figure[data-steps] [fill='#0000ff'][data-i]"))
                .isNotEmpty()
                .isEqualTo(IntStream.range(0, 48)
                        .filter(row -> single.get(row).equals("L-L"))
                        .mapToObj(Integer::toString)
                        .toList());
    }

    @Test
    void inPrintTheWeightsAreOnTheFirstPageAndTheHeaderOnEvery() throws IOException {
        open(Moraine.moran(Layers.read(data("spdep/sids.shp")), "SID79"));
        try (PDDocument pdf = Loader.loadPDF(
                Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()))) {
            List<String> pages = new ArrayList<>();
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                var text = new PDFTextStripper();
                text.setStartPage(page);
                text.setEndPage(page);
                pages.add(text.getText(pdf));
            }
            assertThat(pages.get(0)).contains("queen contiguity");
            assertThat(pages)
                    .filteredOn(page -> page.contains("Row "))
                    .hasSizeGreaterThan(1)
                    .allMatch(page -> page.contains("Feature SID79 STD"));
        }
    }
}
