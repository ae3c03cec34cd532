package chargecalc.input.kicad;

import chargecalc.units.BadInput;

/** A place on a sheet, in KiCad's own unit of 100 nm, with y running down. */
record Point(long x, long y) implements Comparable<Point> {
    private static final double PER_MILLIMETRE = 10_000;
    /** In millimetres. KiCad's own sheets end well before this, and products of coordinates stay exact. */
    private static final double FARTHEST = 100_000;

    /** Of {@code (at x y ...)} or {@code (xy x y)}. */
    static Point of(SExpression pair, String file) {
        return new Point(coordinate(pair, 0, file), coordinate(pair, 1, file));
    }

    static Point at(SExpression item, String file) {
        return of(item.child("at").orElse(item), file);
    }

    /** Where a pin of a library's symbol lands: turned anticlockwise, then mirrored, then moved. A library's y runs up. */
    Point placed(int degrees, String mirror, Point origin) {
        long across = x;
        long up = y;
        for (int turn = 0; turn < Math.floorMod(degrees / 90, 4); turn++) {
            long was = across;
            across = -up;
            up = was;
        }
        return new Point(
                origin.x + (mirror.equals("y") ? -across : across), origin.y + (mirror.equals("x") ? up : -up));
    }

    Point transposed() {
        return new Point(y, x);
    }

    @Override
    public int compareTo(Point other) {
        return x != other.x ? Long.compare(x, other.x) : Long.compare(y, other.y);
    }

    private static long coordinate(SExpression pair, int index, String file) {
        double millimetres;
        try {
            millimetres = Double.parseDouble(pair.word(index));
        } catch (NumberFormatException e) {
            millimetres = Double.NaN;
        }
        if (!(Math.abs(millimetres) < FARTHEST)) {
            throw new BadInput(
                            BadInput.quote(pair.word(index)) + " is not a place on the sheet. " + SchematicFile.RESAVE)
                    .at(file + ":" + pair.line());
        }
        return Math.round(millimetres * PER_MILLIMETRE);
    }
}
