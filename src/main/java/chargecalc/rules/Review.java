package chargecalc.rules;

import chargecalc.design.Corner;
import chargecalc.design.Design;
import chargecalc.design.Knob;
import chargecalc.design.Tolerances;
import chargecalc.sim.Moment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** Applies rules to one design, over as much of its tolerances as the command computed. */
public final class Review {
    private static final int MOST_FIXES = 2;
    private static final int MOST_ATTEMPTS = 6;

    /** Which boards are judged. */
    public enum Scope {
        TYPICAL,
        /** Typical parts, anywhere in the stated conditions. */
        CONDITIONS,
        /** Every tolerance too. */
        CORNERS
    }

    private final Tolerances tolerances;
    private final Scope scope;
    private final Scope fixScope;
    private final OptionalDouble vbat;

    public Review(Design design, Scope scope) {
        this(new Tolerances(design), scope, scope, OptionalDouble.empty());
    }

    private Review(Tolerances tolerances, Scope scope, Scope fixScope, OptionalDouble vbat) {
        this.tolerances = tolerances;
        this.scope = scope;
        this.fixScope = fixScope;
        this.vbat = vbat;
    }

    /** The same review with BAT held at one voltage. */
    Review at(double volts) {
        return new Review(tolerances, scope, fixScope, OptionalDouble.of(volts));
    }

    /** The same review, whose fixes hold at every corner even though it judges fewer. */
    Review fixingCorners() {
        return new Review(tolerances, scope, Scope.CORNERS, vbat);
    }

    public Design design() {
        return tolerances.design();
    }

    public Verdict verdict(Rule rule) {
        boolean needsCurrent = design().hasOpenProg() && !design().hasCurrent() && !Rules.isWiring(rule);
        Optional<String> skipped = needsCurrent ? Optional.of("PROG is open") : rule.skipped(design());
        return skipped.isPresent() ? Verdict.skipped(rule.name(), skipped.get()) : rule.judge(this);
    }

    List<Finding> findings(Rule... rules) {
        List<Finding> findings = new ArrayList<>();
        for (Rule rule : rules) {
            findings.addAll(verdict(rule).findings());
        }
        return findings;
    }

    List<Breach> breaches(Rule rule) {
        List<Breach> breaches = new ArrayList<>();
        for (Limit limit : rule.applicable(design())) {
            Reading reading = worst(limit, tolerances, scope);
            severity(limit, reading).ifPresent(severity -> breaches.add(new Breach(rule, reading, severity, this)));
        }
        return breaches;
    }

    List<Fix> fixes(Reading broken, Predicate<Lever> which) {
        return pull(broken.limit().levers().stream().filter(which).toList(), List.of(broken));
    }

    /** The design with the nearest R_PROG that clears the breach, and with the nearest that leaves it a warning. */
    List<Design> resistorsClearing(Breach breach) {
        List<Design> designs = new ArrayList<>();
        Lever lever = breach.wantsLessCurrent() ? Levers.LESS_CURRENT : Levers.SMALLER_RPROG;
        if (breach.wantsLessCurrent() || breach.wantsMoreCurrent()) {
            pull(lever, List.of(breach.reading())).ifPresent(move -> designs.add(move.design()));
            if (breach.severity() == Severity.ERROR) {
                Reading typical = worst(breach.reading().limit(), tolerances, Scope.CONDITIONS);
                new Review(tolerances, Scope.CONDITIONS, Scope.CONDITIONS, vbat)
                        .pull(lever, List.of(typical))
                        .ifPresent(move -> designs.add(move.design()));
            }
        }
        return designs;
    }

    /** The rule's worst verdict at any of these moments of a run, or {@code otherwise} if that is no better. */
    Verdict during(List<Moment> moments, Rule rule, Verdict otherwise) {
        Verdict worst = otherwise;
        for (Moment moment : moments) {
            Verdict then = new Review(moment.on(design()), scope).verdict(rule);
            worst = worst.worse(moment.changes(design()).isEmpty() ? then : then.at(moment.time()));
        }
        return worst;
    }

    /** One finding at most: for the gravest of the rule's broken limits, and of those the first. */
    Verdict byLimits(Rule rule) {
        Reading shown = null;
        Severity gravest = null;
        for (Limit limit : rule.limits(design())) {
            Reading reading = worst(limit, tolerances, scope);
            Severity severity = severity(limit, reading).orElse(null);
            boolean graver = severity != null && (gravest == null || severity.compareTo(gravest) > 0);
            if (graver || shown == null || (gravest == null && reading.tightness() < shown.tightness())) {
                shown = reading;
                gravest = severity;
            }
        }
        return new Verdict(
                rule.name(),
                shown,
                shown == null || gravest == null ? List.of() : List.of(finding(rule, shown, gravest)),
                "");
    }

    /** Changes that make a rule's limit hold, and its other limits with it if one change can. None if it holds already. */
    List<Fix> fixes(Rule rule, Limit limit) {
        Reading own = worst(limit, tolerances, fixScope);
        if (own.holds()) {
            return List.of();
        }
        List<Reading> broken = new ArrayList<>();
        for (Limit other : rule.limits(design())) {
            Reading reading = worst(other, tolerances, fixScope);
            if (!reading.holds()) {
                broken.add(reading);
            }
        }
        List<Fix> fixes = broken.size() > 1 ? pull(limit.levers(), broken) : List.of();
        return fixes.isEmpty() ? pull(limit.levers(), List.of(own)) : fixes;
    }

    private List<Fix> pull(List<Lever> levers, List<Reading> broken) {
        List<Fix> fixes = new ArrayList<>();
        for (int i = 0; i < levers.size() && fixes.size() < MOST_FIXES; i++) {
            pull(levers.get(i), broken).ifPresent(move -> fixes.add(move.fix()));
        }
        return fixes;
    }

    private Optional<Severity> severity(Limit limit, Reading worst) {
        if (worst.holds()) {
            return Optional.empty();
        }
        boolean typicalPart = scope != Scope.CORNERS
                || !worst(limit, tolerances, Scope.CONDITIONS).holds();
        return Optional.of(typicalPart ? limit.gravest() : Severity.WARNING);
    }

    private Finding finding(Rule rule, Reading worst, Severity severity) {
        Limit limit = worst.limit();
        Reading typical = scope == Scope.CORNERS ? worst(limit, tolerances, Scope.CONDITIONS) : worst;
        String problem;
        if (typical.holds()) {
            problem = worst.sentence() + " A typical part is within it.";
        } else if (Math.abs(worst.margin() - typical.margin()) > 0) {
            problem = typical.sentence() + " At the worst corner (" + worst.where() + ") it is " + worst.shownFigure()
                    + (worst.bound() == typical.bound() ? "." : " against " + worst.shownBound() + ".");
        } else {
            problem = typical.sentence();
        }
        return Finding.of(rule.name(), severity, problem, fixes(rule, limit), limit.advice());
    }

    /** Searches at the corners known to be bad, which is cheap, and then makes sure that no other has become so. */
    private Optional<Lever.Move> pull(Lever lever, List<Reading> broken) {
        List<Reading> known = new ArrayList<>(broken);
        for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
            Optional<Lever.Move> move = lever.pull(design(), design -> holdAt(known, new Tolerances(design)));
            if (move.isEmpty()) {
                break;
            }
            int before = known.size();
            Tolerances moved = new Tolerances(move.get().design());
            for (Reading reading : broken) {
                Reading after = worst(reading.limit(), moved, fixScope);
                if (!after.holds()) {
                    known.add(after);
                }
            }
            if (known.size() == before) {
                return move;
            }
        }
        return Optional.empty();
    }

    private boolean holdAt(List<Reading> corners, Tolerances changed) {
        for (Reading reading : corners) {
            if (!reading.limit().holds(new Trial(reading.corner().on(changed), vbat))) {
                return false;
            }
        }
        return true;
    }

    private Reading worst(Limit limit, Tolerances over, Scope within) {
        List<Knob> knobs = new ArrayList<>();
        for (Knob knob : over.loose()) {
            if (within == Scope.CORNERS || (within == Scope.CONDITIONS && knob.kind() == Knob.Kind.CONDITION)) {
                knobs.add(knob);
            }
        }
        Corner corner = knobs.isEmpty()
                ? Corner.TYPICAL
                : Corner.worst(over, knobs, board -> -limit.margin(Trial.inSearch(board, vbat)));
        Trial trial = new Trial(corner.on(over), vbat);
        return new Reading(
                limit,
                corner,
                corner.describe(over),
                limit.figure().applyAsDouble(trial),
                limit.bound().applyAsDouble(trial),
                limit.holds(trial));
    }
}
