package chargecalc.report.pages;

import chargecalc.report.Chart;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Thins a line of any length to what a picture can show: the first, least, greatest and last point of each sliver. */
final class Trace {
    static final int SLIVERS = 600;

    private final double width;
    private final List<Chart.Point> kept = new ArrayList<>();
    private final List<Chart.Point> sliver = new ArrayList<>();
    private long index = -1;

    /** For points that come in order of x, from 0 to {@code span}. */
    Trace(double span) {
        width = span > 0 ? span / SLIVERS : 1;
    }

    void add(double x, double y) {
        Chart.Point point = new Chart.Point(x, y);
        if ((long) (x / width) != index) {
            flush();
            index = (long) (x / width);
            sliver.addAll(Collections.nCopies(4, point));
        }
        if (y < sliver.get(1).y()) {
            sliver.set(1, point);
        }
        if (y > sliver.get(2).y()) {
            sliver.set(2, point);
        }
        sliver.set(3, point);
    }

    Chart.Line line(String name) {
        flush();
        return new Chart.Line(name, List.copyOf(kept));
    }

    private void flush() {
        sliver.sort(Comparator.comparingDouble(Chart.Point::x));
        for (Chart.Point point : sliver) {
            Chart.Point last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
            if (last == null || last.x() != point.x() || last.y() != point.y()) {
                kept.add(point);
            }
        }
        sliver.clear();
    }
}
