package chargecalc.report.pages;

import static chargecalc.units.Unit.AMP;
import static chargecalc.units.Unit.AMP_HOUR;

import chargecalc.explore.Measures;
import chargecalc.report.Rows;
import chargecalc.units.Decimals;
import chargecalc.units.Unit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The columns by which sweeps and the design search compare charges. */
final class MeasureColumns {
    static final List<String> KEYS =
            List.of("current_a", "charge_time_s", "charge_ah", "final_soc_percent", "peak_junction_c");
    static final List<String> HEADER = List.of("Current", "Time", "Charge", "Junction");

    private MeasureColumns() {}

    static List<@Nullable Object> exported(Measures of) {
        return Rows.row(of.current(), of.chargeTime(), of.charge(), 100 * of.soc(), of.peakJunction());
    }

    static List<String> shown(Measures of) {
        return List.of(
                AMP.show(of.current()),
                Phrases.or(Unit.SECOND, of.chargeTime(), "never"),
                AMP_HOUR.show(of.charge()),
                Decimals.places(of.peakJunction(), 0) + " °C");
    }
}
