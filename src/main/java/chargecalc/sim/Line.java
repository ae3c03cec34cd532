package chargecalc.sim;

/** A quantity that is linear in E: its value at the present E, and its change per volt. */
record Line(double value, double slope) {
    static final Line ZERO = flat(0);

    static Line flat(double value) {
        return new Line(value, 0);
    }

    Line plus(double constant) {
        return new Line(value + constant, slope);
    }

    Line minus(Line other) {
        return new Line(value - other.value, slope - other.slope);
    }

    Line times(double factor) {
        return new Line(value * factor, slope * factor);
    }

    double at(double offset) {
        return value + slope * offset;
    }
}
