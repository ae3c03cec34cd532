package chargecalc.sim;

import static chargecalc.sim.Latches.has;
import static chargecalc.sim.Latches.when;

import chargecalc.design.Battery;
import chargecalc.design.Specimen;
import chargecalc.design.Trait;
import chargecalc.parts.Window;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One board under one set of conditions: its comparators and limits, as a function of E and of its latches. */
final class Charger {
    /** Stands for R0 where BAT is held at a voltage. Not zero, so that the constant-voltage law stays finite. */
    static final double STIFF = 1e-9;

    /** Foldback is let go this many volts of E before its root vanishes, where the current's slope is infinite. */
    private static final double FOLD_MARGIN = 1e-6;

    private static final int MOST_PASSES = 6;

    private final Specimen specimen;
    private final Conditions now;
    private final @Nullable State blocked;
    private final double vin;
    private final double sourceResistance;
    private final double cellResistance;
    private final double budget;
    private final double uvloFalling;

    /** A limit on the current, and what V_CC is while it holds. */
    private record Drive(State state, Chatter chatter, Line amps, Line vcc) {}

    /** {@code trips} are the temperatures between which TEMP allows a charge. */
    Charger(Specimen specimen, Conditions now, Window trips, double cellResistance) {
        this.specimen = specimen;
        this.now = now;
        this.cellResistance = cellResistance;
        vin = now.vin();
        sourceResistance = specimen.get(Trait.SOURCE_RESISTANCE);
        budget = Math.max(0, specimen.powerBudget(now.ambient()));
        uvloFalling = specimen.get(Trait.UVLO) - specimen.get(Trait.UVLO_HYSTERESIS);
        blocked = blockedBy(now, trips);
    }

    private static @Nullable State blockedBy(Conditions now, Window trips) {
        if (!now.enabled()) {
            return State.DISABLED;
        }
        if (!trips.contains(now.cellTemperature())) {
            return now.cellTemperature() > trips.hot() ? State.TOO_HOT : State.TOO_COLD;
        }
        return now.battery() == Battery.OUT ? State.NO_BATTERY : null;
    }

    Specimen specimen() {
        return specimen;
    }

    Conditions now() {
        return now;
    }

    double cellResistance() {
        return cellResistance;
    }

    /** The dissipation at which the chip folds back, in W. */
    double budget() {
        return budget;
    }

    /** What lies between the supply and E, other than the chip. */
    double loopResistance() {
        return sourceResistance + cellResistance;
    }

    double supplyAt(double amps) {
        return vin - amps * sourceResistance;
    }

    /** The smaller root of (V_in - E - I·R)·I = budget, in the form that stays exact as R goes to zero. */
    double foldbackCurrent(double emf) {
        double across = vin - emf;
        return 2 * budget / (across + Math.sqrt(Math.max(0, across * across - 4 * loopResistance() * budget)));
    }

    /** What the charger settles into at once, from these latches. */
    Regime regime(double emf, int latches) {
        Regime regime = decide(emf, latches);
        for (int pass = 0, from = latches; regime.latches() != from && pass < MOST_PASSES; pass++) {
            from = regime.latches();
            regime = decide(emf, from);
        }
        return regime;
    }

    /** One look at the comparators. Where that changes a latch, the answer is only a step towards the regime. */
    private Regime decide(double emf, int latches) {
        Probe probe = new Probe();
        Line headroom = new Line(vin - emf, -1);
        double ovp = specimen.get(Trait.OVP);
        int lockouts = when(vin < (has(latches, Latches.UVLO) ? specimen.get(Trait.UVLO) : uvloFalling), Latches.UVLO)
                | when(
                        has(latches, Latches.OVP)
                                ? vin > ovp - specimen.get(Trait.OVP_HYSTERESIS)
                                : vin > ovp && !has(latches, Latches.RUNNING),
                        Latches.OVP)
                | when(
                        probe.less(
                                headroom,
                                has(latches, Latches.SLEEP)
                                        ? specimen.get(Trait.SLEEP_RISING)
                                        : specimen.sleepFalling()),
                        Latches.SLEEP);
        if (lockouts != 0 || blocked != null || now.battery() == Battery.REVERSED) {
            return lockedOut(emf, lockouts, probe);
        }
        if (!has(latches, Latches.DONE)) {
            return charging(emf, latches, probe);
        }
        if (!isUnderRecharge(emf, probe)) {
            return idle(State.DONE, Latches.DONE, emf, probe, Double.POSITIVE_INFINITY);
        }
        Regime restarted = regime(emf, Latches.RUNNING);
        return restarted.chatter() == Chatter.RECHARGE
                ? restarted
                : idle(State.DONE, Latches.DONE, emf, probe, specimen.get(Trait.RECHARGE_FILTER));
    }

    private Regime charging(double emf, int latches, Probe probe) {
        boolean fast = has(latches, Latches.FAST);
        Drive drive = sagged(demand(fast, emf, probe), emf, probe);
        if (foldsBack(drive, emf, has(latches, Latches.FOLDBACK), probe)) {
            return foldback(emf, fast, probe);
        }
        int tripped = drive.chatter() == Chatter.NONE ? 0 : unrecoverable(drive, emf, probe);
        if (tripped != 0 || (vin > specimen.get(Trait.OVP) && !probe.less(drive.vcc(), specimen.get(Trait.OVP)))) {
            return lockedOut(emf, tripped != 0 ? tripped : Latches.OVP, probe);
        }
        int running =
                Latches.RUNNING | when(!probe.less(vbat(emf, drive.amps()), trickleThreshold(fast)), Latches.FAST);
        double filter = Double.POSITIVE_INFINITY;
        if (drive.state() == State.CV && probe.less(drive.amps(), specimen.terminationCurrent())) {
            filter = specimen.get(Trait.TERMINATION_FILTER);
            if (isUnderRecharge(emf, probe)) {
                Line mean = drive.amps().times(filter / (filter + specimen.get(Trait.RECHARGE_FILTER)));
                return driven(
                        firm(State.HICCUP, Chatter.RECHARGE, mean),
                        running | Latches.RECHARGING,
                        emf,
                        probe,
                        Double.POSITIVE_INFINITY);
            }
            if (has(latches, Latches.RECHARGING)) {
                return idle(State.DONE, Latches.DONE, emf, probe, Double.POSITIVE_INFINITY);
            }
        }
        return driven(drive, running, emf, probe, filter);
    }

    /** The smallest of the programmed current and what the float voltage, dropout and the source allow. */
    private Drive demand(boolean fast, double emf, Probe probe) {
        double onResistance = specimen.get(Trait.ON_RESISTANCE);
        State state = fast || specimen.get(Trait.TRICKLE) == 1 ? State.CC : State.TRICKLE;
        Line amps = Line.flat(fast ? specimen.current() : specimen.trickleCurrent());
        if (now.sourceLimit() < amps.value() * (1 - 1e-12)) {
            state = State.SOURCE_LIMIT;
            amps = Line.flat(now.sourceLimit());
        }
        Line regulated = Line.current(specimen.get(Trait.FLOAT), emf, cellResistance);
        if (probe.less(regulated, amps)) {
            state = State.CV;
            amps = regulated;
        }
        Line dropout = Line.current(vin, emf, loopResistance() + onResistance);
        if (probe.less(dropout, amps)) {
            state = State.DROPOUT;
            amps = dropout;
        }
        if (state == State.SOURCE_LIMIT) {
            return new Drive(state, Chatter.NONE, amps, vbat(emf, amps).plus(amps.value() * onResistance));
        }
        return firm(state, Chatter.NONE, state == State.CV && probe.less(amps, 0) ? Line.ZERO : amps);
    }

    /** If the demand would pull V_CC into a lockout, the mean current that holds it on the falling threshold instead. */
    private Drive sagged(Drive demand, double emf, Probe probe) {
        double sleepFalling = specimen.sleepFalling();
        if (!probe.less(demand.vcc(), uvloFalling)
                && !probe.less(demand.vcc().minus(vbat(emf, demand.amps())), sleepFalling)) {
            return demand;
        }
        Line amps = demand.amps();
        if (sourceResistance > 0) {
            double undervoltage = (vin - uvloFalling) / sourceResistance;
            amps = probe.less(amps, undervoltage) ? amps : Line.flat(undervoltage);
        }
        Line headroom = Line.current(vin - sleepFalling, emf, loopResistance());
        amps = probe.less(headroom, amps) ? headroom : amps;
        Line asleep = vbat(emf, amps).plus(sleepFalling);
        return probe.less(asleep, uvloFalling)
                ? new Drive(State.HICCUP, Chatter.UNDERVOLTAGE, amps, Line.flat(uvloFalling))
                : new Drive(State.HICCUP, Chatter.HEADROOM, amps, asleep);
    }

    /** The lockout that a sag trips for good, because the supply stays under its rising threshold even at rest. */
    private int unrecoverable(Drive drive, double emf, Probe probe) {
        return drive.chatter() == Chatter.UNDERVOLTAGE
                ? when(vin < specimen.get(Trait.UVLO), Latches.UVLO)
                : when(probe.less(new Line(vin - emf, -1), specimen.get(Trait.SLEEP_RISING)), Latches.SLEEP);
    }

    /** Foldback starts when the drive would overheat the die, and holds until its root reaches the drive or vanishes. */
    private boolean foldsBack(Drive drive, double emf, boolean folded, Probe probe) {
        if (Double.isInfinite(budget)) {
            return false;
        }
        Line amps = drive.amps();
        Line vcc = folded ? amps.times(-sourceResistance).plus(vin) : drive.vcc();
        // The two roots lie either side of sqrt(budget / R), so a drive above that is above the smaller one.
        double fold = Math.sqrt(budget / loopResistance());
        boolean over = probe.exceeds(vcc.minus(vbat(emf, amps)), amps, budget) || (folded && !probe.less(amps, fold));
        return over && probe.less(new Line(emf, 1), vin - 2 * fold * loopResistance() - FOLD_MARGIN);
    }

    private Regime foldback(double emf, boolean fast, Probe probe) {
        double amps = foldbackCurrent(emf);
        if (vin > specimen.get(Trait.OVP)) {
            markFoldback((vin - specimen.get(Trait.OVP)) / sourceResistance, emf, probe);
            if (supplyAt(amps) > specimen.get(Trait.OVP)) {
                return lockedOut(emf, Latches.OVP, probe);
            }
        }
        double threshold = trickleThreshold(fast);
        double across = vin - threshold;
        if (budget > 0) {
            markFoldback(
                    2 * budget / (across + Math.sqrt(across * across - 4 * sourceResistance * budget)), emf, probe);
        } else {
            probe.mark(threshold - emf);
        }
        int latches = Latches.RUNNING | Latches.FOLDBACK | when(emf + amps * cellResistance >= threshold, Latches.FAST);
        return new Regime(
                this,
                State.THERMAL,
                Chatter.NONE,
                latches,
                emf,
                emf + probe.below(),
                emf + probe.above(),
                budget > 0 ? null : Line.ZERO,
                budget > 0 ? null : Line.flat(vin),
                0,
                Double.POSITIVE_INFINITY);
    }

    /** Marks the E at which foldback gives this current. */
    private void markFoldback(double amps, double emf, Probe probe) {
        probe.mark(vin - budget / amps - amps * loopResistance() - emf);
    }

    private Regime lockedOut(double emf, int lockouts, Probe probe) {
        State state = now.battery() == Battery.REVERSED
                ? State.REVERSED
                : has(lockouts, Latches.UVLO)
                        ? State.UVLO
                        : has(lockouts, Latches.OVP)
                                ? State.OVP
                                : has(lockouts, Latches.SLEEP) ? State.SLEEP : Objects.requireNonNull(blocked);
        return idle(state, lockouts, emf, probe, Double.POSITIVE_INFINITY);
    }

    private Regime idle(State state, int latches, double emf, Probe probe, double filter) {
        double drain = state == State.DONE
                ? specimen.get(Trait.DRAIN_STANDBY)
                : specimen.design().chip().typ(now.drain(state));
        return new Regime(
                this,
                state,
                Chatter.NONE,
                latches,
                emf,
                emf + probe.below(),
                emf + probe.above(),
                Line.ZERO,
                Line.flat(vin),
                drain,
                filter);
    }

    private Regime driven(Drive drive, int latches, double emf, Probe probe, double filter) {
        return new Regime(
                this,
                drive.state(),
                drive.chatter(),
                latches,
                emf,
                emf + probe.below(),
                emf + probe.above(),
                drive.amps(),
                drive.vcc(),
                0,
                filter);
    }

    /** A drive that the supply can meet. */
    private Drive firm(State state, Chatter chatter, Line amps) {
        return new Drive(state, chatter, amps, amps.times(-sourceResistance).plus(vin));
    }

    private Line vbat(double emf, Line amps) {
        return new Line(emf + amps.value() * cellResistance, 1 + amps.slope() * cellResistance);
    }

    private double trickleThreshold(boolean fast) {
        return specimen.get(Trait.TRICKLE_THRESHOLD) - (fast ? specimen.get(Trait.TRICKLE_HYSTERESIS) : 0);
    }

    /** Whether V_BAT would be under the recharge threshold with the charge ended. */
    private boolean isUnderRecharge(double emf, Probe probe) {
        Line resting = vbat(emf, Line.flat(-specimen.get(Trait.DRAIN_STANDBY)));
        return probe.less(resting, specimen.get(Trait.FLOAT) - specimen.get(Trait.RECHARGE_DROP));
    }
}
