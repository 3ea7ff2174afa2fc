package dev.saltus.app.run;

import dev.saltus.api.InputException;
import dev.saltus.api.Origin;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What came of a task: its result, or else why it failed. */
public record Outcome<R>(@Nullable R result, String failure) {
    public Optional<R> value() {
        return Optional.ofNullable(result);
    }

    static <I, R> Outcome<R> of(Task<I, R> task, I input, long seed) {
        try {
            return new Outcome<>(task.compute(input, seed), "");
        } catch (InputException e) {
            return new Outcome<>(null, String.valueOf(e.getMessage()));
        } catch (UncheckedIOException e) {
            // A failing disk says nothing about the task: stop, so that a resumed run tries it again.
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            return new Outcome<>(
                    null,
                    Origin.jarThatThrew(e)
                                    .map(jar -> "a plugin in " + jar + " threw ")
                                    .orElse("")
                            + e);
        }
    }
}
