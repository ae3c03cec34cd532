package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Schedule;
import chargecalc.units.Unit;
import java.util.List;
import java.util.Optional;

/** The charge is slower than {@code max-time}. */
final class ChargeTime implements Rule {
    @Override
    public String name() {
        return "charge-time";
    }

    @Override
    public Optional<String> skipped(Design design) {
        return Rule.needs(design, Parameter.MAX_TIME, Parameter.CAPACITY);
    }

    @Override
    public List<Limit> limits(Design design) {
        return List.of(new Limit.Gauge("The end of the charge", Unit.SECOND, Behaviour::chargeTime)
                .must(
                        Limit.Side.AT_MOST,
                        it -> it.specimen().design().spread(Parameter.MAX_TIME).min(),
                        "that is acceptable (max-time)",
                        Levers.MORE_CURRENT,
                        Levers.slide(Parameter.MAX_TIME, Schedule.LONGEST, true, "allow a max-time of %s"),
                        Levers.LESS_LOAD));
    }
}
