package dev.saltus.api;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Bad input. The message is shown to the user as it stands, without a stack trace, so it names the file, row or field,
 * the offending value and the remedy.
 */
public final class InputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same complaint with its place in front: a file, a row or a JSON path. */
    public InputException at(String place) {
        return new InputException(place + ": " + getMessage(), this);
    }

    /** Refuses a name that is not among the choices, and suggests the nearest one. */
    public static InputException unknown(String kind, String name, Collection<String> choices) {
        String complaint = "unknown " + kind + " '" + name + "'";
        return new InputException(choices.stream()
                .min(Comparator.comparingInt(choice -> editDistance(name, choice)))
                .map(nearest ->
                        complaint + "; did you mean '" + nearest + "'? Valid choices: " + String.join(", ", choices))
                .orElse(complaint + "; there are none to choose from here, so remove it"));
    }

    private static int editDistance(String typed, String choice) {
        String a = typed.substring(0, Math.min(typed.length(), 100)).toLowerCase(Locale.ROOT);
        String b = choice.toLowerCase(Locale.ROOT);
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
