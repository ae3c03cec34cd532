package chargecalc.rules;

import chargecalc.design.Design;
import chargecalc.design.Specimen;
import chargecalc.design.Trait;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.sim.ChargeHistory;
import chargecalc.sim.Conditions;
import chargecalc.sim.Moment;
import chargecalc.units.Unit;
import java.util.ArrayList;
import java.util.List;

/** The supply is outside the chip's operating range, or a narrower recommended one. Sag under load is not judged here. */
final class SupplyOutOfRange implements Rule {
    static final Limit.Gauge SUPPLY = new Limit.Gauge("The supply", Unit.VOLT, it -> it.get(Trait.VIN));

    @Override
    public String name() {
        return "supply-out-of-range";
    }

    /** A supply that an event takes under the lockout is being unplugged, which breaks no rating. */
    @Override
    public List<Moment> moments(ChargeHistory cycle) {
        Specimen specimen = cycle.specimen();
        return cycle.extremes().during(state -> true).stream()
                .filter(moment -> {
                    double vin = moment.conditions().vin();
                    return vin > specimen.get(Trait.UVLO)
                            || (vin == specimen.get(Trait.VIN) && !Conditions.isUnplugged(vin));
                })
                .toList();
    }

    @Override
    public List<Limit> limits(Design design) {
        Chip chip = design.chip();
        List<Limit> limits = new ArrayList<>(
                SUPPLY.within(chip, Figure.SUPPLY, "operating", Levers.HIGHER_SUPPLY, Levers.LOWER_SUPPLY));
        for (Limit limit : SUPPLY.within(
                chip, Figure.SUPPLY_RECOMMENDED, "recommended", Levers.HIGHER_SUPPLY, Levers.LOWER_SUPPLY)) {
            limits.add(limit.warning());
        }
        return limits;
    }
}
