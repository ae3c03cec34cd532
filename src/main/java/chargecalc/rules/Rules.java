package chargecalc.rules;

import java.util.List;

/** The one set of rules. */
public final class Rules {
    /** Not among {@link #all}: it judges the waivers, and cannot itself be waived. */
    public static final String WAIVER_UNUSED = "waiver-unused";

    private Rules() {}

    /** In the order in which a review lists them. */
    public static List<Rule> all() {
        return List.of(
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
                new NtcImpossible(),
                new NtcWindow(),
                new ScenarioRule(RunFindings.BATTERY_REVERSED),
                new ScenarioRule(RunFindings.CELL_EMPTY),
                new TempPin(),
                new CePin(),
                new ProgOpen(),
                new NetlistMismatch());
    }

    static boolean isWiring(Rule rule) {
        return rule instanceof WiringRule || rule instanceof NetlistMismatch;
    }

    public static List<String> names() {
        return all().stream().map(Rule::name).toList();
    }
}
