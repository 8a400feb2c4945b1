package io.moraine.analysis.internal.weights;

import io.moraine.layer.support.Keys;
import io.moraine.support.text.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/**
 * Parses the text of some weights.
 *
 * <pre>
 * sum     = product { "+" product }
 * product = factor { "*" factor }
 * factor  = share | kind [ ":" argument ] | "(" sum ")"
 * </pre>
 *
 * The argument of {@code file} is the rest of the text. A field whose name holds one of the signs goes in double
 * quotes.
 */
final class WeightsParser {
    private static final int MOST_PARTS = 30;
    private static final Pattern SHARE = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?(?=\\s*([*+)]|$))");
    /** What a plus sign follows when it is part of a number. */
    private static final Pattern BEFORE_SIGN = Pattern.compile("(?s)(.*:)?\\s*([\\d.]+[eE])?");

    private final String text;
    /** The text of each part that has been parsed and not yet joined to others, as a message. */
    private final Deque<Message> labels = new ArrayDeque<>();

    private int at;
    private int parts;

    private WeightsParser(String text) {
        this.text = text;
    }

    /** Throws {@link IllegalArgumentException} with the place and the rule. */
    static WeightsSpec parse(String text) {
        var parser = new WeightsParser(text);
        WeightsExpression expression = parser.sum();
        if (parser.at < text.length()) {
            boolean closing = text.charAt(parser.at) == ')';
            String rule = closing ? "this bracket was never opened" : "* or + must come between two weights";
            throw parser.fault(parser.at, rule);
        }
        Message label = parser.labels.pop();
        // Unusual spacing or capitals are shown as they were typed.
        return new WeightsSpec(label.toString().equals(text) ? label : Message.verbatim(text), expression);
    }

    /** The name of a field, without any quotes. */
    static String field(Optional<String> argument, String example) {
        return WeightsKind.require(argument, "name a field, as in " + example)
                .strip()
                .replaceFirst("(?s)^\"(.*)\"$", "$1");
    }

    private IllegalArgumentException fault(int place, String rule) {
        boolean single = place == 0 && text.chars().noneMatch(c -> c == '*' || c == '+' || c == '(');
        String where = place == text.length()
                ? "at the end, "
                : "at character " + (place + 1) + " ('" + text.substring(place) + "'), ";
        return new IllegalArgumentException(single ? rule : where + rule);
    }

    private void skipSpace() {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
    }

    private boolean accept(char sign) {
        skipSpace();
        boolean found = at < text.length() && text.charAt(at) == sign;
        at += found ? 1 : 0;
        return found;
    }

    private WeightsExpression sum() {
        List<WeightsExpression> terms = new ArrayList<>();
        DoubleStream.Builder shares = DoubleStream.builder();
        Message label = Message.EMPTY;
        do {
            terms.add(product(shares));
            label = label.append(text.contains(" + ") ? " + " : "+", labels.pop());
        } while (accept('+'));
        labels.push(label);
        return terms.size() == 1
                ? terms.get(0)
                : new WeightsExpression.Mixture(terms, shares.build().toArray());
    }

    private WeightsExpression product(DoubleConsumer shares) {
        skipSpace();
        int start = at;
        List<WeightsExpression> factors = new ArrayList<>();
        double share = 1;
        Message label = Message.EMPTY;
        do {
            skipSpace();
            if (++parts > MOST_PARTS) {
                throw fault(at, "there are more than " + MOST_PARTS + " parts");
            }
            Matcher number = SHARE.matcher(text).region(at, text.length());
            if (number.lookingAt()) {
                share *= Double.parseDouble(number.group());
                if (!(share > 0 && Double.isFinite(share))) {
                    throw fault(at, "a share must be above 0");
                }
                at = number.end();
                labels.push(Message.verbatim(number.group()));
            } else {
                WeightsExpression factor = factor();
                factors.addAll(factor instanceof WeightsExpression.Product inner ? inner.factors() : List.of(factor));
            }
            label = label.append("*", labels.pop());
        } while (accept('*'));
        labels.push(label);
        if (factors.isEmpty()) {
            throw fault(start, "a share needs weights to multiply, as in 0.5*queen");
        }
        shares.accept(share);
        return new WeightsExpression.Product(factors);
    }

    private WeightsExpression factor() {
        int start = at;
        if (!accept('(')) {
            return leaf();
        }
        WeightsExpression inner = sum();
        if (!accept(')')) {
            String hint = ". The path after file: takes the rest of the text, so it must come last";
            throw fault(start, "this bracket is never closed" + (text.contains("file:") ? hint : ""));
        }
        labels.push(Message.of("({0})", labels.pop()));
        return inner;
    }

    private WeightsExpression leaf() {
        int start = at;
        while (at < text.length() && ":*+()".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        String name = text.substring(start, at).strip();
        WeightsKind kind = WeightsKinds.find(name).orElseThrow(() -> {
            boolean afterField = text.substring(0, start).matches("(?is).*(economic|mass|gravity|block):[^*+]*[*+]");
            String hint = afterField ? ". If this is part of the name of a field, put that in double quotes" : "";
            return fault(start, unknown(name, text.substring(start)) + hint);
        });
        Optional<String> argument = accept(':') ? Optional.of(argument(kind)) : Optional.empty();
        labels.push(
                argument.map(given -> Message.of(kind.name() + ":{0}", given)).orElse(Message.of(kind.name())));
        try {
            return new WeightsExpression.Leaf(kind, kind.parser().parse(argument), argument);
        } catch (IllegalArgumentException e) {
            throw fault(start, String.valueOf(e.getMessage()));
        }
    }

    private static String unknown(String name, String rest) {
        if (rest.matches("(?is)[^*+]*\\.[a-z]{3,4}")) {
            return "to read that file, write file:" + rest;
        }
        if (name.matches("[\\d.]+\\s*[A-Za-z].*")) {
            return "* must come between a share and its weights, as in 0.5*queen";
        }
        if (name.matches("(?i).*[a-z\\d]\\s+[x×]\\s.*|.*×.*")) {
            return "write a product with *, as in queen*power";
        }
        if (name.matches("[\\[{].*")) {
            return "group with round brackets";
        }
        if (name.contains("^")) {
            return "an exponent follows a colon, as in power:2";
        }
        if (name.matches("[\\d.,/]+")) {
            return "write a share with a decimal point, as in 0.5*queen";
        }
        String choices = "choose one of " + String.join(", ", WeightsKinds.names());
        if (name.isEmpty()) {
            return "weights are missing; " + choices;
        }
        Optional<String> nearest = Keys.nearest(name, WeightsKinds.names());
        return nearest.map(near -> "did you mean " + near + "? If not, ").orElse("") + choices;
    }

    private String argument(WeightsKind kind) {
        int start = at;
        if (kind.equals(FileKind.KIND)) {
            at = text.length();
            return text.substring(start);
        }
        boolean quoted = false;
        for (int depth = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            quoted ^= c == '"';
            boolean plus = c == '+' && !isSign(start);
            if (!quoted && depth == 0 && (c == '*' || c == ')' || plus)) {
                break;
            }
            depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
        }
        if (quoted) {
            throw fault(text.lastIndexOf('"'), "this quote is never closed");
        }
        return text.substring(start, at).strip();
    }

    private boolean isSign(int start) {
        return at + 1 < text.length()
                && Character.isDigit(text.charAt(at + 1))
                && BEFORE_SIGN.matcher(text.substring(start, at)).matches();
    }
}
