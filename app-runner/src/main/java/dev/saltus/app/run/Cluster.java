package dev.saltus.app.run;

import java.util.List;
import java.util.function.BiConsumer;

/** Other processes that compute tasks. Each opens a {@link Worker} on the same spec and reads its own inputs. */
public interface Cluster extends AutoCloseable {
    /** Calls {@link Worker#compute} for each input, and hands each outcome to the receiver with the input's index. */
    void compute(String spec, String task, List<String> inputs, BiConsumer<Integer, String> receiver);

    /** Releases the processes. */
    @Override
    void close();
}
