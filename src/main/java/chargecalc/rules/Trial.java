package chargecalc.rules;

import chargecalc.calc.Heat;
import chargecalc.design.Board;
import chargecalc.design.Knob;
import chargecalc.design.Schedule;
import chargecalc.sim.OperatingPoint;
import chargecalc.sim.Run;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One board under test. It runs its charge at most once, and only if a rule asks. */
public final class Trial {
    /** With more changes than this, a search for the slowest corner goes by steady conditions. */
    private static final int MOST_CHANGES = 100;

    private final Board board;
    private boolean searching;
    private final OptionalDouble vbat;
    private @Nullable Run run;

    public Trial(Board board) {
        this(board, OptionalDouble.empty());
    }

    /** With {@code vbat}, heat and headroom are judged at that voltage, not at the worst of a whole charge. */
    Trial(Board board, OptionalDouble vbat) {
        this.board = board;
        this.vbat = vbat;
    }

    /** One of the hundreds that a search for a corner tries, which cannot each go through a long profile. */
    static Trial inSearch(Board board, OptionalDouble vbat) {
        Trial trial = new Trial(board, vbat);
        trial.searching = true;
        return trial;
    }

    /** A board whose charge goes through the design's events, and heeds its thermistor. */
    public static Trial ofScenario(Board board) {
        Trial trial = new Trial(board);
        trial.run = Run.of(board, OptionalDouble.empty(), stretch -> {});
        return trial;
    }

    public Board board() {
        return board;
    }

    public Run run() {
        if (run == null) {
            run = board.design().schedule().isEmpty() || searching
                    ? Run.steady(board)
                    : Run.of(board, OptionalDouble.empty(), stretch -> {});
        }
        return run;
    }

    /** Through the design's events; infinite if the charge never ends. */
    public double chargeTime() {
        Schedule schedule = board.design().schedule();
        if (run == null
                && schedule.isEmpty()
                && get(Knob.LOAD) >= board.terminationCurrent()
                && board.design().cell().ocv().voltage(board.design().start()) < get(Knob.FLOAT)) {
            return Double.POSITIVE_INFINITY;
        }
        if (run == null && !schedule.isEmpty() && !(searching && schedule.size() > MOST_CHANGES)) {
            return Run.timeThroughEvents(board);
        }
        return run().chargeTime().orElse(Double.POSITIVE_INFINITY);
    }

    double get(Knob knob) {
        return board.get(knob);
    }

    /** The dissipation, were there no foldback. */
    double demandPower() {
        return vbat.isPresent()
                ? OperatingPoint.unregulated(board, vbat.getAsDouble()).power()
                : Heat.worstDemand(board);
    }

    double demandJunction() {
        return get(Knob.AMBIENT) + get(Knob.THETA_JA) * demandPower();
    }

    /** The dissipation that foldback leaves. */
    double power() {
        return Math.min(demandPower(), Math.max(0, board.powerBudget(get(Knob.AMBIENT))));
    }

    double junction() {
        return get(Knob.AMBIENT) + get(Knob.THETA_JA) * power();
    }

    /** The highest V_BAT at which the full current should flow. */
    double highestVbat() {
        return Math.min(vbat.orElse(Double.POSITIVE_INFINITY), get(Knob.FLOAT));
    }

    /** The constant current, or as much of it as the source has. */
    double availableCurrent() {
        return Math.min(board.current(), get(Knob.SOURCE_LIMIT));
    }
}
