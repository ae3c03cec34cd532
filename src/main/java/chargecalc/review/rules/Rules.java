package chargecalc.review.rules;

import chargecalc.review.Rulebook;
import java.util.List;

/** The one set of rules. */
public final class Rules {
    /** In the order in which a review lists them. */
    public static final Rulebook BOOK = new Rulebook(List.of(
            new CurrentAboveChip(),
            new CurrentAboveCell(),
            new RprogOutOfRange(),
            new FloatAboveCell(),
            new CellTemperature(),
            new SupplyOutOfRange(),
            new AmbientOutOfRange(),
            new SupplyBudget(),
            new PowerAbovePackage(),
            new ThermalFoldback(),
            new LowHeadroom(),
            new NeverTerminates(),
            new LoadAboveTrickle(),
            new Hiccup(),
            new ChargeTime(),
            new SafetyTimerRunsOut(),
            new NtcImpossible(),
            new NtcWindow(),
            new BatteryReversed(),
            new CellEmpty(),
            new PowerPinsMiswired(),
            new ChargerBypassed(),
            new TempPin(),
            new CePin(),
            new ProgOpen(),
            new SettingPin(),
            new StatusLevel(),
            new StatusLed(),
            new Capacitors(),
            new UsbCCc(),
            new NetlistMismatch(),
            new BoardMismatch()));

    private Rules() {}
}
