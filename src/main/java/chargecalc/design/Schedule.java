package chargecalc.design;

import java.util.ArrayList;
import java.util.List;

/** Everything that changes during a run. Where two tracks set one input at one time, the later track wins. */
public record Schedule(List<Track> tracks) {
    public static final Schedule NONE = new Schedule(List.of());
    /** The longest run, in seconds: ten years. */
    public static final double LONGEST = 3650 * 86_400.0;

    /** One input's changes. It owns its arrays, which a long profile makes too large to copy. */
    public static final class Track {
        private final Stimulus stimulus;
        private final double[] times;
        private final double[] values;
        private final int size;

        /** The first {@code size} times must not fall. A value that is NaN leaves the input as it is. */
        public Track(Stimulus stimulus, double[] times, double[] values, int size) {
            this.stimulus = stimulus;
            this.times = times;
            this.values = values;
            this.size = size;
        }

        public Stimulus stimulus() {
            return stimulus;
        }

        public int size() {
            return size;
        }

        /** Infinite past the last change. */
        public double time(int index) {
            return index < size ? times[index] : Double.POSITIVE_INFINITY;
        }

        public double value(int index) {
            return values[index];
        }
    }

    public boolean isEmpty() {
        return tracks.isEmpty();
    }

    /** The number of changes. */
    public int size() {
        return tracks.stream().mapToInt(Track::size).sum();
    }

    public boolean sets(Stimulus stimulus) {
        return tracks.stream().anyMatch(track -> track.stimulus == stimulus);
    }

    /** The same, with the input at this value from time zero until it is next set. */
    public Schedule startingAt(Stimulus stimulus, double value) {
        List<Track> all = new ArrayList<>(tracks);
        all.add(0, new Track(stimulus, new double[] {0}, new double[] {value}, 1));
        return new Schedule(List.copyOf(all));
    }
}
