package chargecalc.explore;

import chargecalc.units.BadInput;
import chargecalc.units.Cancelled;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs numbered jobs on all cores, and hands back their results in order, whatever the number of cores. */
final class Workers {
    private static final int CORES = Runtime.getRuntime().availableProcessors();

    private Workers() {}

    /**
     * Works a batch ahead of the reader, so memory does not grow with the count.
     *
     * @param progress is told the share that is done, on the reader's thread
     */
    static <T> Iterable<T> inOrder(int count, int perCore, IntFunction<T> job, DoubleConsumer progress) {
        int size = perCore * CORES;
        return () -> new Iterator<>() {
            private Iterator<Supplier<T>> batch = Collections.emptyIterator();
            private int started;

            @Override
            public boolean hasNext() {
                return batch.hasNext() || started < count;
            }

            @Override
            public T next() {
                if (!batch.hasNext() && started < count) {
                    Cancelled.check();
                    int end = Math.min(count, started + size);
                    batch = together(started, end, job).iterator();
                    started = end;
                    progress.accept((double) end / count);
                }
                return batch.next().get();
            }
        };
    }

    /** Each core takes the next job when it is free. With shares fixed beforehand, the cores would idle a sixth of the time. */
    private static <T> List<Supplier<T>> together(int from, int to, IntFunction<T> job) {
        AtomicReferenceArray<Supplier<T>> results = new AtomicReferenceArray<>(to - from);
        AtomicInteger next = new AtomicInteger(from);
        IntStream.range(0, CORES).parallel().forEach(core -> {
            for (int index = next.getAndIncrement(); index < to; index = next.getAndIncrement()) {
                results.set(index - from, attempt(job, index));
            }
        });
        return IntStream.range(0, to - from).mapToObj(results::get).toList();
    }

    /** A refusal waits for its turn, so that it is always the first that is reported. */
    private static <T> Supplier<T> attempt(IntFunction<T> job, int index) {
        try {
            T result = job.apply(index);
            return () -> result;
        } catch (BadInput e) {
            return () -> {
                throw e;
            };
        }
    }
}
