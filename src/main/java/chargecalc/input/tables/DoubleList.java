package chargecalc.input.tables;

import java.util.Arrays;

/** A growing column of numbers, eight bytes each. */
final class DoubleList {
    private double[] values = new double[256];
    private int size;

    void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    int size() {
        return size;
    }

    double last(double fallback) {
        return size == 0 ? fallback : values[size - 1];
    }

    /** The array itself, which may be longer than {@link #size}. */
    double[] backing() {
        return values;
    }
}
