package chargecalc.sim;

import java.util.Iterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Samples a run as it goes: at each multiple of the step, at each change of state, and at the end. */
final class Timeline implements Iterator<Snapshot> {
    private final Iterator<Stretch> stretches;
    private final double step;
    private final boolean ramped;
    private Stretch stretch;
    private long ticks;
    private @Nullable Snapshot next;

    /** {@code ramped} shows the soft start, which only a step shorter than it can resolve. */
    Timeline(Iterator<Stretch> stretches, double step, boolean ramped) {
        this.stretches = stretches;
        this.step = step;
        this.ramped = ramped;
        stretch = stretches.next();
        next = sample(0);
    }

    @Override
    public boolean hasNext() {
        return next != null;
    }

    @Override
    public Snapshot next() {
        Snapshot sample = next;
        if (sample == null) {
            throw new NoSuchElementException();
        }
        next = following(sample);
        return sample;
    }

    private @Nullable Snapshot following(Snapshot last) {
        // A tick within rounding of a stretch's end belongs to the next, or a change there would get two rows.
        while (ticks * step >= stretch.end() - step * 1e-6) {
            if (!stretches.hasNext()) {
                return null;
            }
            stretch = stretches.next();
            if (stretch.state() != last.state() || (!stretches.hasNext() && stretch.start() > last.time())) {
                return sample(stretch.start());
            }
        }
        return sample(Math.max(ticks * step, stretch.start()));
    }

    private Snapshot sample(double time) {
        ticks = (long) Math.floor(time / step + 1e-6) + 1;
        return stretch.at(time, ramped);
    }
}
