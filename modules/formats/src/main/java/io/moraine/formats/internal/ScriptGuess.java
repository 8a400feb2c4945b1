package io.moraine.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Guesses the encoding of text that is not Latin. A statistical detector needs some hundred letters. With fewer, such
 * as a column of place names, the better sign is whether the text comes out as everyday characters.
 */
final class ScriptGuess {
    private static final int EVIDENCE = 60;
    private static final int SAMPLE = 1 << 16;
    private static final Pattern RUSSIAN_WORD = Pattern.compile("(?<![А-яЁё])[А-ЯЁ]?[а-яё]+(?![А-яЁё])");

    private ScriptGuess() {}

    /** Returns the encodings that the bytes may be in, the likeliest first. */
    static List<Charset> candidates(byte[] all) {
        // Repeated words are counted once, since they add no evidence.
        String words = Stream.of(new String(all, 0, Math.min(all.length, SAMPLE), ISO_8859_1).split("[\\s,;\"]+"))
                .filter(word -> word.chars().anyMatch(c -> c > 127))
                .distinct()
                .collect(Collectors.joining(" "));
        byte[] bytes = words.getBytes(ISO_8859_1);
        long high = IntStream.range(0, bytes.length).filter(k -> bytes[k] < 0).count();
        Map<String, Double> scores = new LinkedHashMap<>();
        scores.put("GBK", common(bytes, (lead, trail) -> lead >= 0xB0 && lead <= 0xD7 && trail > 0xA0));
        scores.put(
                "932", common(bytes, (lead, trail) -> lead == 0x82 || lead == 0x83 || (lead >= 0x88 && lead <= 0x98)));
        scores.put("950", common(bytes, (lead, trail) -> lead >= 0xA4 && lead <= 0xC6));
        // Korean text also passes for common Chinese characters. But two fifths of those lie outside the Hangul block,
        // so a long text that stays within it is Korean.
        scores.put(
                "949",
                common(bytes, (lead, trail) -> lead >= 0xB0 && lead <= 0xC8 && trail > 0xA0)
                        + (high >= 20 ? 0.01 : -0.01));
        scores.put(
                "1251",
                0.005
                        + RUSSIAN_WORD
                                        .matcher(new String(bytes, Charset.forName("windows-1251")))
                                        .results()
                                        .mapToInt(word -> word.group().length())
                                        .sum()
                                / (double) Math.max(1, high));
        List<Charset> ranked = new ArrayList<>(scores.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .flatMap(entry -> CodePages.named(entry.getKey()).stream())
                .toList());
        if (high >= EVIDENCE) {
            var detector = new UniversalDetector();
            detector.handleData(bytes);
            detector.dataEnd();
            Optional.ofNullable(detector.getDetectedCharset())
                    .flatMap(CodePages::named)
                    .filter(found -> !found.name().equals("GB18030") && !found.equals(Encodings.WINDOWS_1252))
                    .ifPresent(found -> ranked.add(0, found));
        }
        ranked.add(ranked.indexOf(Charset.forName("GBK")) + 1, Charset.forName("GB18030"));
        return ranked;
    }

    /** The share of two-byte characters that are in an encoding's block of common ones. */
    private static double common(byte[] bytes, BiPredicate<Integer, Integer> isCommon) {
        int characters = 0;
        int common = 0;
        for (int k = 0; k < bytes.length; k += bytes[k] < 0 ? 2 : 1) {
            characters += bytes[k] < 0 ? 1 : 0;
            common +=
                    bytes[k] < 0 && k + 1 < bytes.length && isCommon.test(bytes[k] & 0xFF, bytes[k + 1] & 0xFF) ? 1 : 0;
        }
        return common / (double) Math.max(1, characters);
    }
}
