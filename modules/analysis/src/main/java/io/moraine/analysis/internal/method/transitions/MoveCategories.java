package io.moraine.analysis.internal.method.transitions;

import io.moraine.analysis.internal.study.TableBuilder;
import io.moraine.analysis.support.view.Category;
import io.moraine.layer.support.Layer;
import io.moraine.layer.support.PrintedTable;
import io.moraine.statistics.Move;
import io.moraine.statistics.Quadrant;
import io.moraine.statistics.Transitions;
import io.moraine.support.text.Message;
import java.util.List;

/** The types of moves as labels, and the table of moves between quadrants. */
final class MoveCategories {
    private static final List<String> WORDS = List.of(
            "no change",
            "the feature alone changes",
            "the neighbours alone change",
            "both change, the same way",
            "both change, opposite ways");
    /** In the order of {@link Move}. */
    static final List<Category> TYPES = List.of(
            new Category("0", "0: neither crossed the mean", Category.Role.NOT_SIGNIFICANT),
            new Category("I", Message.of("I: the feature alone"), Category.Role.MOVE, 0),
            new Category("II", Message.of("II: the neighbours alone"), Category.Role.MOVE, 1),
            new Category("IIIA", Message.of("IIIA: both, the same way"), Category.Role.MOVE, 2),
            new Category("IIIB", Message.of("IIIB: both, opposite ways"), Category.Role.MOVE, 3));
    /** In the order of {@link Quadrant}. */
    private static final List<Category> QUADRANTS =
            List.of(Category.HIGH_HIGH, Category.LOW_HIGH, Category.LOW_LOW, Category.HIGH_LOW);

    private MoveCategories() {}

    static Category type(Move move) {
        return TYPES.get(move.ordinal());
    }

    static String words(Category type) {
        return WORDS.get(TYPES.indexOf(type));
    }

    static Layer table(Transitions transitions) {
        Quadrant[] all = Quadrant.values();
        var moves = new MoveMatrix(
                QUADRANTS.stream().map(Category::label).toList(), (from, to) -> transitions.count(all[from], all[to]));
        String note = "The share of each row's n moves from one period to the next.";
        var printed =
                new PrintedTable("Moves between quadrants", List.of(), moves.header("From"), moves.lines(""), note);
        return TableBuilder.numbered(16)
                .texts("FROM", k -> QUADRANTS.get(k / 4).label())
                .texts("TO", k -> QUADRANTS.get(k % 4).label())
                .counts("COUNT", k -> moves.count(k / 4, k % 4))
                .numbers("PROB", k -> moves.share(k / 4, k % 4))
                .texts("TYPE", k -> type(all[k / 4].to(all[k % 4])).label())
                .build("moves", () -> List.of(printed));
    }
}
