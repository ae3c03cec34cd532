package chargecalc.rules;

import chargecalc.parts.Chip;
import chargecalc.parts.Datum;
import chargecalc.parts.Figure;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * One inequality that a board must meet.
 *
 * @param what the figure's name, to start a sentence
 * @param whose the bound's name and where it comes from, to follow "the 300 mA"
 * @param gravest what breaking it is at worst
 * @param levers the changes to try, best first
 * @param advice a fix that has no value to it, or empty
 */
public record Limit(
        String what,
        Unit unit,
        ToDoubleFunction<Behaviour> figure,
        Side side,
        ToDoubleFunction<Behaviour> bound,
        String whose,
        Severity gravest,
        List<Lever> levers,
        String advice) {

    /** A figure this close to its bound, relatively, is on it. */
    private static final double ROUNDING = 1e-9;

    /** Where the figure must be. */
    public enum Side {
        AT_MOST("≤", "over"),
        BELOW("<", "not under"),
        AT_LEAST("≥", "under");

        private final String sign;
        private final String broken;

        Side(String sign, String broken) {
            this.sign = sign;
            this.broken = broken;
        }

        public String sign() {
            return sign;
        }

        String broken() {
            return broken;
        }
    }

    /** A figure that has yet to be given its bound. */
    record Gauge(String what, Unit unit, ToDoubleFunction<Behaviour> figure) {
        Limit must(Side side, ToDoubleFunction<Behaviour> bound, String whose, Lever... levers) {
            return new Limit(what, unit, figure, side, bound, whose, Severity.ERROR, List.of(levers), "");
        }

        Limit must(Side side, double bound, String whose, Lever... levers) {
            return must(side, it -> bound, whose, levers);
        }

        /** The limits that a chip's rating sets, at whichever ends the sheet has. */
        List<Limit> within(Chip chip, Figure rating, String name, Lever up, Lever down) {
            List<Limit> limits = new ArrayList<>();
            for (Datum datum : chip.rows(rating)) {
                if (datum.min() != null) {
                    limits.add(must(Side.AT_LEAST, datum.min(), name + " minimum (" + chip.cite(rating) + ")", up));
                }
                if (datum.max() != null) {
                    limits.add(must(Side.AT_MOST, datum.max(), name + " maximum (" + chip.cite(rating) + ")", down));
                }
            }
            return limits;
        }
    }

    Limit warning() {
        return new Limit(what, unit, figure, side, bound, whose, Severity.WARNING, levers, advice);
    }

    Limit or(String other) {
        return new Limit(what, unit, figure, side, bound, whose, gravest, levers, other);
    }

    /** How far the figure is on the right side of the bound, in their unit. */
    public double margin(Behaviour it) {
        return margin(figure.applyAsDouble(it), bound.applyAsDouble(it));
    }

    double margin(double value, double limit) {
        return value == limit ? 0 : side == Side.AT_LEAST ? value - limit : limit - value;
    }

    public boolean holds(Behaviour it) {
        double limit = bound.applyAsDouble(it);
        double margin = margin(figure.applyAsDouble(it), limit);
        double slack = Double.isFinite(limit) ? ROUNDING * Math.abs(limit) : 0;
        return side == Side.BELOW ? margin > slack : margin >= -slack;
    }
}
