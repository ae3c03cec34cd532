package chargecalc.cli;

import chargecalc.calc.Programming;
import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.report.pages.RprogReport;
import chargecalc.units.AllowedRange;
import chargecalc.units.BadInput;
import chargecalc.units.Unit;
import java.util.List;
import java.util.OptionalDouble;

/** {@code rprog}: the resistor for a current, or the current from a resistor. */
final class RprogCommand implements Command {
    private static final Usage.Option VPROG =
            new Usage.Option("--vprog", "VOLTS", "A voltage measured on PROG, to find the current that is flowing.");

    @Override
    public Usage usage() {
        return new Usage(
                "rprog",
                "Find R_PROG for a current, or the current that a resistor gives.",
                List.of(
                        "rprog --chip CST4056 --current 500mA",
                        "rprog --chip HP4058 --current 0.5C --capacity 120mAh --get rprog_ohm",
                        "rprog --chip FH4054C --rprog 10k --vprog 0.42V"),
                "With a current it chooses a stock resistor. Either way it gives the current that the resistor really sets, its band over"
                        + " the chip's and the resistor's tolerances, and the trickle and termination currents.",
                List.of(Usage.DESIGN_FILE),
                List.of(
                        Parameter.CHIP,
                        Parameter.CURRENT,
                        Parameter.RPROG,
                        Parameter.TERMINATION,
                        Parameter.PROG_CAPACITANCE,
                        Parameter.CELL,
                        Parameter.CAPACITY,
                        Parameter.CELL_MAX_CURRENT,
                        Parameter.CELL_MAX_VOLTAGE,
                        Parameter.SCHEMATIC,
                        Parameter.NETLIST,
                        Parameter.REF),
                Usage.all(Stock.OPTIONS, List.of(VPROG), Output.OPTIONS));
    }

    @Override
    public int execute(Arguments arguments) {
        Output output = new Output(arguments);
        Stock stock = Stock.of(arguments);
        OptionalDouble vprog = arguments.number(VPROG, new AllowedRange(Unit.VOLT, 0, 1.5, 0));
        Design design = arguments.design().requireCurrent();
        if (vprog.isPresent() && !design.chip().isProgrammable()) {
            throw new BadInput("the " + design.chip().name() + " has no PROG pin to measure. Leave this out.")
                    .at(VPROG.name());
        }
        boolean solving = design.states(Parameter.CURRENT);
        Programming chosen =
                solving ? Programming.choose(design, stock.series(), stock.rounding()) : Programming.of(design);
        OptionalDouble exact = solving ? OptionalDouble.of(design.typ(Parameter.RPROG)) : OptionalDouble.empty();
        return output.write(new RprogReport(chosen, exact, stock.series(), stock.rounding(), vprog).report());
    }
}
