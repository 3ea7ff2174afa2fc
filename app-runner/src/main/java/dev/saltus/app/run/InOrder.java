package dev.saltus.app.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Computes numbered results on several threads and delivers them in order. The workers take turns at delivering, so a
 * run uses no more threads than it was given, and none runs far ahead, so memory stays bounded.
 */
final class InOrder<T> {
    private static final int LEAD_PER_THREAD = 16;

    private final int count;
    private final int lead;
    private final IntFunction<T> compute;
    private final ObjIntConsumer<T> deliver;
    private final Map<Integer, T> ready = new HashMap<>();
    private int claimed;
    private int delivered;
    private boolean stopped;

    private InOrder(int count, int threads, IntFunction<T> compute, ObjIntConsumer<T> deliver) {
        this.count = count;
        this.lead = LEAD_PER_THREAD * threads;
        this.compute = compute;
        this.deliver = deliver;
    }

    /** Workers are forked into the caller's pool, where one that has finished helps with the others' parallel streams. */
    static <T> void run(int count, int threads, IntFunction<T> compute, ObjIntConsumer<T> deliver) {
        InOrder<T> order = new InOrder<>(count, threads, compute, deliver);
        List<ForkJoinTask<?>> helpers = Stream.<ForkJoinTask<?>>generate(
                        () -> ForkJoinTask.adapt(order::work).fork())
                .limit(Math.max(Math.min(threads, count) - 1, 0))
                .toList();
        try {
            order.work();
        } finally {
            // Unlike a join, this helps with whatever the last tasks have forked.
            if (ForkJoinTask.inForkJoinPool()) {
                ForkJoinTask.helpQuiesce();
            }
            helpers.forEach(ForkJoinTask::quietlyJoin);
        }
        helpers.forEach(ForkJoinTask::join);
    }

    private void work() {
        try {
            for (int index = claim(); index >= 0; index = claim()) {
                for (T next = offer(index, compute.apply(index)); next != null; next = advance()) {
                    deliver.accept(next, delivered);
                }
            }
        } finally {
            stop();
        }
    }

    private synchronized int claim() {
        try {
            while (!stopped && claimed < count && claimed - delivered >= lead) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
        return stopped || claimed == count ? -1 : claimed++;
    }

    /** Whoever holds the result that is due delivers it, and then any that waited for it. */
    private synchronized @Nullable T offer(int index, T result) {
        if (index == delivered) {
            return result;
        }
        ready.put(index, result);
        return null;
    }

    private synchronized @Nullable T advance() {
        notifyAll();
        return ready.remove(++delivered);
    }

    /** A worker leaves when nothing is left to claim, or with an exception; either way the others claim no more. */
    private synchronized void stop() {
        stopped = true;
        notifyAll();
    }
}
