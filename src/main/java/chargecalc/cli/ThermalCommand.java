package chargecalc.cli;

import chargecalc.calc.Heat;
import chargecalc.design.Parameter;
import chargecalc.design.Specimen;
import chargecalc.design.Trait;
import chargecalc.report.pages.ThermalReport;
import chargecalc.units.AllowedRange;
import chargecalc.units.Unit;
import java.util.List;
import java.util.OptionalDouble;

/** {@code thermal}: dissipation and junction temperature at one battery voltage. */
final class ThermalCommand implements Command {
    private static final Usage.Option VBAT = new Usage.Option(
            "--vbat", "VOLTS", "The voltage on BAT. Default: the trickle threshold, where the chip is hottest.");

    @Override
    public Usage usage() {
        return new Usage(
                "thermal",
                "Find the dissipation, the junction temperature and the current that really flows.",
                List.of(
                        "thermal --chip FH4054C --rprog 2k --ambient 40C",
                        "thermal --chip HP4058 --current 100mA --vin 5.5V --vbat 3V"),
                "It also gives the ambient at which foldback begins, the largest current that avoids it, and a series resistor that"
                        + " would take the heat off the chip. All values are typical.",
                List.of(Usage.DESIGN_FILE),
                List.of(
                        Parameter.CHIP,
                        Parameter.RPROG,
                        Parameter.CURRENT,
                        Parameter.VIN,
                        Parameter.SOURCE_RESISTANCE,
                        Parameter.SOURCE_LIMIT,
                        Parameter.SUPPLY_DROP,
                        Parameter.LOAD,
                        Parameter.LOAD_PATH,
                        Parameter.INPUT_LIMIT,
                        Parameter.RILIM,
                        Parameter.AMBIENT,
                        Parameter.THETA_JA,
                        Parameter.CAPACITY,
                        Parameter.SCHEMATIC,
                        Parameter.NETLIST,
                        Parameter.REF),
                Usage.all(List.of(VBAT), Output.OPTIONS));
    }

    @Override
    public int execute(Arguments arguments) {
        Output output = new Output(arguments);
        OptionalDouble vbat = arguments.number(VBAT, new AllowedRange(Unit.VOLT, 0, 5, 0));
        Specimen specimen = Specimen.typical(arguments.design().requireCurrent());
        return output.write(
                new ThermalReport(Heat.at(specimen, vbat.orElse(specimen.get(Trait.TRICKLE_THRESHOLD)))).report());
    }
}
