package io.moraine.analysis.internal.method.joins;

import io.moraine.InputException;
import io.moraine.analysis.internal.sample.Codebook;
import io.moraine.analysis.internal.sample.SampleBuilder;
import io.moraine.analysis.internal.sample.SplitRegions;
import io.moraine.analysis.internal.study.Study;
import io.moraine.analysis.internal.study.StudyBuilder;
import io.moraine.analysis.internal.study.StudyOptions;
import io.moraine.analysis.internal.variable.Variables;
import io.moraine.analysis.support.Option;
import io.moraine.layer.support.Keys;
import io.moraine.layer.support.NumberText;
import io.moraine.statistics.JoinCounts;
import io.moraine.support.text.Formatting;
import io.moraine.support.text.Message;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The class of each feature that takes part.
 *
 * @param subject what a sentence calls the field or fields
 * @param chosen whether the first class is the one of interest, and the second all the rest
 */
record FeatureClasses(Study study, Message subject, List<Message> names, int[] of, boolean chosen) {
    static final Option<String> FIELDS = StudyOptions.FIELD
            .describedAs(
                    "The field of classes, text or numbers. Repeat it for where several fields of 0 and 1 are all 1.")
            .repeated();
    static final Option<String> CLASS = Option.text("class", "V", "Test this class against all the others together.");

    private static final Set<String> YES = Set.of("1", "true");
    private static final Set<String> NO = Set.of("0", "false");
    private static final int ALWAYS_CLASSES = 10;

    static FeatureClasses read(SampleBuilder sample) {
        var book = new Codebook(sample);
        List<String> names = sample.request().atLeastOne(FIELDS);
        List<Study.Variable> fields = Study.Variable.of(new Variables(sample, book).each(names, List.of()));
        fields.forEach(field -> sample.removeMissing(field.values(), field.name()));
        SplitRegions.check(sample, fields.stream().map(Study.Variable::values).toList());
        StudyBuilder builder = new StudyBuilder(sample, List.of()).weigh();
        List<CodedField> all = new ArrayList<>();
        for (Study.Variable field : fields) {
            double[] values = sample.analysed(field.values());
            int[] codes = Arrays.stream(values).mapToInt(code -> (int) code).toArray();
            all.add(new CodedField(field.name(), codes, book));
            builder.checkCircularity(field.name(), new double[codes.length]);
        }
        Study study = builder.build();
        Optional<String> wanted = sample.request().find(CLASS).map(Codebook::canonical);
        return all.size() == 1 && wanted.isEmpty()
                ? every(sample, study, all.get(0))
                : chosen(sample, study, all, wanted);
    }

    /** Plans the permutations of the global test, which depend on the number of classes. */
    FeatureClasses planned() {
        int permutations = study.plan().classes(study.rawWeights(), names.size());
        return new FeatureClasses(study.withGlobalTest(study.testSettings(), permutations), subject, names, of, chosen);
    }

    boolean linksAllPairs() {
        return study.weights().links() == study.size() * (study.size() - 1L);
    }

    private record CodedField(Message field, int[] codes, Codebook book) {
        List<Integer> present() {
            return book.inOrder(Arrays.stream(codes));
        }

        List<String> names() {
            return present().stream().map(book::name).toList();
        }
    }

    private static FeatureClasses every(SampleBuilder sample, Study study, CodedField coded) {
        List<String> names = coded.names();
        if (names.size() == 1) {
            throw new InputException("Field " + coded.field() + " has only the class '" + names.get(0)
                    + "'. Join counts need two or more.");
        }
        if (names.size() > Math.min(JoinCounts.MOST_CLASSES, Math.max(ALWAYS_CLASSES, study.size() / 2))) {
            throw new InputException("Field " + coded.field() + " has " + Formatting.count(names.size())
                    + " different values among " + Formatting.count(study.size(), "feature")
                    + ", too many to be classes. For a measurement, use moran; or name one with {--class}.");
        }
        check(sample, coded.field(), names);
        int[] places = Keys.invert(
                coded.present().stream().mapToInt(code -> code).toArray(), Collections.max(coded.present()) + 1);
        int[] of = Arrays.stream(coded.codes()).map(code -> places[code]).toArray();
        List<Message> labels = names.stream().map(Message::verbatim).toList();
        return new FeatureClasses(study, coded.field(), labels, of, false);
    }

    private static void check(SampleBuilder sample, Message field, List<String> names) {
        Map<String, List<String>> spellings = new TreeMap<>();
        for (String name : names) {
            if (NumberText.isMissing(name) || name.matches("-9+")) {
                sample.warn(
                        "'{0}' counts as a class of {1}. If it means no data, give {--missing {2}}.",
                        name, field, name);
            }
            spellings
                    .computeIfAbsent(name.toLowerCase(Locale.ROOT), unseen -> new ArrayList<>())
                    .add(name);
        }
        for (List<String> alike : spellings.values()) {
            if (alike.size() > 1 && alike.get(0).length() > 1) {
                String template = "{0} count as different classes of {1}, though they differ only in case.";
                sample.warn(template, Formatting.list(alike), field);
            }
        }
    }

    private static FeatureClasses chosen(
            SampleBuilder sample, Study study, List<CodedField> all, Optional<String> wanted) {
        int[] of = new int[study.size()];
        for (CodedField coded : all) {
            List<String> names = coded.names();
            Predicate<String> isWanted =
                    name -> wanted.map(name::equals).orElseGet(() -> YES.contains(name.toLowerCase(Locale.ROOT)));
            Predicate<String> isNo = name -> NO.contains(name.toLowerCase(Locale.ROOT));
            if (wanted.isEmpty() && !names.stream().allMatch(isWanted.or(isNo))) {
                throw new InputException("Several fields must each hold only 0 and 1, but " + coded.field() + " has "
                        + Formatting.list(names) + ". Name the value that they must share with {--class}.");
            }
            if (names.stream().noneMatch(isWanted)) {
                throw new InputException(coded.field() + " has no class '" + wanted.orElse("1") + "'. Its classes are "
                        + Formatting.list(names) + ".");
            }
            check(sample, coded.field(), names.subList(0, Math.min(names.size(), JoinCounts.MOST_CLASSES)));
            var wantedCodes = new BitSet();
            coded.present().stream()
                    .filter(code -> isWanted.test(coded.book().name(code)))
                    .forEach(wantedCodes::set);
            Arrays.setAll(of, i -> wantedCodes.get(coded.codes()[i]) ? of[i] : 1);
        }
        String name = wanted.orElse("1");
        Message subject =
                Message.join(" and ", all.stream().map(CodedField::field).toList());
        long members = Arrays.stream(of).filter(c -> c == 0).count();
        if (members < 2 || members == of.length) {
            throw new InputException(subject + " = " + name + " holds for " + Formatting.count(members) + " of "
                    + Formatting.count(of.length, "feature")
                    + ". Join counts need at least two in the class, and one outside it.");
        }
        List<Message> labels = List.of(Message.verbatim(name), Message.of("not {0}", name));
        return new FeatureClasses(study, Message.of("{0} = {1}", subject, name), labels, of, true);
    }
}
