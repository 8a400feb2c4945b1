package io.moraine.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.moraine.InputException;
import io.moraine.layer.support.Crs;
import io.moraine.layer.support.LonLatConverter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Positions against GDAL's, from its texts to ours and from our .prj files to it. {@code -Dcrs.list=FILE} tries other
 * codes.
 */
@Tag("peers")
class CrsPeerTest extends FileTest {
    private static final double TOLERANCE = 20;
    private static final String EPSG =
            """
            2039 2056 2065 2100 2154 2157 2169 2180 2193 2227 2263 2272 2326 2393 2583 2927 2932 3003 3004 3005 3006 3021 3031 3034 3035
            3057 3059 3067 3083 3112 3116 3163 3301 3310 3346 3347 3375 3377 3395 3405 3413 3414 3435 3448 3460 3577 3763 3765 3794
            3826 3844 3857 3912 3978 3994 3995 4087 4167 4171 4202 4230 4258 4267 4269 4272 4275 4277 4283 4284 4301 4314 4490 4527 4612
            4618 4674 5070 5179 5181 5186 5234 5255 5343 5361 5513 5514 5880 6372 6668 6677 6931 6933 7755 7844 7855 8857 2048 2053
            2136 2314 20135 20255 20790 21037 21781 22185 22523 22992 23030 23700 23830 24378 25832 26191 26331 26717 26918 26931 26986 27200 27572 27700 28355 28406 28992 29193 29902 29903 30169 31256 31287 31370 31467 31983 32040 32188 32633 32661 32748 5972
            7405 7415""";
    private static final String ESRI =
            "54002 54004 54008 54009 54012 54017 54026 54030 54034 102003 102004 102005 102008 102022 102025 102033"
                    + " 102400 104050 104106 104131 37245 31493 102166";

    private static double metres(double[] degrees, String longitude, String latitude) {
        double east = Math.IEEEremainder(degrees[0] - Double.parseDouble(longitude), 360);
        return 111_195
                * Math.hypot(east * Math.cos(Math.toRadians(degrees[1])), degrees[1] - Double.parseDouble(latitude));
    }

    private List<String[]> gdal(String question, List<String> lines) throws Exception {
        Files.write(file("questions"), lines);
        return peer("/usr/bin/python3", ROOT + "/modules/formats/src/test/resources/systems.py", question, "questions")
                .lines()
                .map(line -> line.split("\t"))
                .toList();
    }

    private static List<String> codes() throws IOException {
        String list = System.getProperty("crs.list");
        return list != null
                ? Files.readAllLines(Path.of(list))
                : Stream.concat(
                                Stream.of(EPSG.split("\\s+")).map(code -> "EPSG:" + code),
                                Stream.of(ESRI.split(" ")).map(code -> "ESRI:" + code))
                        .toList();
    }

    /** Empty if the position is GDAL's. */
    private static String fault(Crs crs, String[] facts) {
        LonLatConverter lonLatConverter = crs.lonLatConverter().orElse(null);
        if (lonLatConverter == null) {
            return "refused";
        }
        double x = Double.parseDouble(facts[2]);
        double y = Double.parseDouble(facts[3]);
        double off = metres(lonLatConverter.wgs84(x, y), facts[0], facts[1]);
        if (off <= TOLERANCE) {
            return "";
        }
        if (facts[7].equals("False") && metres(lonLatConverter.degrees(x, y), facts[0], facts[1]) <= TOLERANCE) {
            return "shifted where GDAL is not, " + Math.rint(off) + " m";
        }
        return (lonLatConverter.lackedShift() && off < 2000 ? "warned, " : "off, ") + Math.rint(off) + " m";
    }

    @Test
    void positionsAgreeInBothDirections() throws Exception {
        List<String> codes = codes();
        List<String[]> systems = gdal("describe", codes);
        List<String> faults = new ArrayList<>();
        Map<String, String[]> written = new LinkedHashMap<>();
        List<String> questions = new ArrayList<>();
        for (int s = 0; s < codes.size(); s++) {
            String[] facts = systems.get(s);
            if (facts.length < 8) {
                faults.add(codes.get(s) + ": GDAL cannot describe it");
                continue;
            }
            Map<String, Crs> forms = new TreeMap<>(Map.of(
                    "esri", Crs.ofPrj(facts[4]), "wkt2", Crs.ofWkt(facts[5], null), "ogc", Crs.ofWkt(facts[6], null)));
            try {
                forms.put("code", Crs.parse(codes.get(s)));
            } catch (InputException e) {
                faults.add(codes.get(s) + " code: refused");
            }
            for (String form : forms.keySet()) {
                String name = codes.get(s) + " " + form;
                String fault = fault(forms.get(form), facts);
                if (!fault.isEmpty()) {
                    faults.add(name + ": " + fault);
                }
                if (form.equals(forms.containsKey("code") ? "code" : "wkt2")
                        && !fault.equals("refused")
                        && forms.get(form).esriText().isPresent()) {
                    written.put(name, facts);
                    questions.add(forms.get(form).esriText().orElseThrow() + "\t" + facts[2] + "\t" + facts[3]);
                }
            }
        }
        Iterator<String[]> answers = gdal("locate", questions).iterator();
        written.forEach((name, facts) -> {
            String[] found = answers.next();
            double off = found.length < 2
                    ? Double.NaN
                    : metres(Stream.of(found).mapToDouble(Double::parseDouble).toArray(), facts[0], facts[1]);
            if (!(off <= TOLERANCE)) {
                faults.add(name + " as .prj: off, " + Math.rint(off) + " m");
            }
        });
        faults.forEach(System.out::println);
        assertThat(written).hasSizeGreaterThan(100);
        assertThat(faults).isEmpty();
    }
}
