package chargecalc.fit;

import static chargecalc.units.Unit.AMP_HOUR;
import static chargecalc.units.Unit.OHM;
import static chargecalc.units.Unit.SECOND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import chargecalc.Cli;
import chargecalc.Designs;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.approvaltests.Approvals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FitTest {
    private static final String CELL =
            " --capacity 800mAh --cell-resistance 0.3 --cell-polarization 0.15 --cell-tau 400s";
    private static final String CHARGER = "cycle --chip CST4056 --current 400mA --theta-ja 40 --start 3.3V";

    @TempDir
    Path folder;

    /** A rest, a discharge, a rest and then a charge, as rows of seconds, volts and amps. */
    private static List<double[]> rows() {
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < 30; i++) {
            rows.add(new double[] {60 * i, i < 10 ? 3.8 : i < 20 ? 3.7 - 0.05 * (i - 10) : 3.3, i / 10 == 1 ? -0.4 : 0
            });
        }
        Cli.json(CHARGER + CELL + " --step 20s")
                .get("timeline")
                .forEach(row -> rows.add(new double[] {
                    1800 + row.get("time_s").asDouble(),
                    row.get("vbat_v").asDouble(),
                    row.get("current_a").asDouble()
                }));
        return rows;
    }

    static Stream<Arguments> logs() {
        return Stream.of(
                log("time_s,voltage_V,current_A", "", row -> text("%.2f,%.4f,%.5f", row[0], row[1], row[2])),
                log(
                        "Cell 7\n\nStep;Test Time;U;I\n;[min];[mV];[mA]",
                        "",
                        row -> text("1;%.4f;%.1f;%.2f", row[0] / 60, 1000 * row[1], -1000 * row[2])
                                .replace('.', ',')),
                log(
                        "Date\tTime\tVoltage\tCurrent (mA)",
                        "",
                        row -> text(
                                "01/03/2026\t%tT\t%.0f\t%.1f",
                                LocalTime.of(23, 0).plusSeconds(Math.round(row[0])),
                                1000 * row[1],
                                1000 * Math.abs(row[2]))),
                log(
                        "",
                        " --time-column 3:ms --voltage-column 1 --current-column 2:mA",
                        row -> text("%.4f %.2f %.0f", row[1], 1000 * row[2], 1000 * row[0])),
                log(
                        "secs,Vb,Ib,Vin",
                        " --time-column secs:s --voltage-column vb --current-column Ib:A",
                        row -> text("%.2f,%.4f,%.5f,5.0", row[0], row[1], row[2])),
                log(
                        "millis,busVoltage,current_mA",
                        "",
                        row -> text(
                                "%.0f,%.4f,%s",
                                1000 * row[0],
                                row[0] == 3000 ? 32.76 : row[0] == 4000 ? 0 : row[1],
                                row[0] == 5000 ? "nan" : 1000 * row[2])),
                log(
                        "LabVIEW Measurement\t\nChannels\t2\t\nSamples\t1\t1\t\nX0\t0.0E+0\t0.0E+0\n***End_of_Header***\nX_Value\tUntitled\tUntitled 1\tComment",
                        " --time-column 1:s --voltage-column 2 --current-column 3:A",
                        row -> text("%.2f\t%.4f\t%.5f", row[0], row[1], row[2])),
                log(
                        "Rec#\tTest (Sec)\tStep (Sec)\tAmps\tVolts",
                        "",
                        row -> text("1\t%.2f\t0\t%.5f\t%.4f", row[0], row[2], row[1])),
                log(
                        "11:59:58.000 -> INA219 ready\n11:59:59.000 -> volts,current_mA",
                        "",
                        row -> text("%s -> %.4f,%.2f", stamp(row), row[1], 1000 * row[2])),
                log("", "", row -> text("%s -> %.4f V %.2f mA", stamp(row), row[1], 1000 * row[2])),
                log("Baud: 9600", "", row -> text("ms:%.0f V:%.4f I:%.2fmA", 1000 * row[0], row[1], 1000 * row[2])),
                log(
                        "",
                        "",
                        row -> text(
                                "%1$s -> Load Voltage: %2$.4f V\n%1$s -> Current:   %3$.2f mA\n%1$s -> ",
                                stamp(row), row[1], 1000 * row[2])),
                log(
                        "time_s,voltage_V,current_A",
                        "",
                        row -> text("%.2f,%.4f,%.5f", row[0], row[0] == 0 ? 0.002 : row[1], row[2])),
                log(
                        "t/s;U/V;I/mA",
                        "",
                        row -> text("%.0f;%.3f;%.0f", row[0], row[1], 1000 * row[2])
                                .replace('.', ',')),
                log("t/s,U/V,I/mA", "", row -> text("\"%,.0f\",%.3f,%.0f", row[0], row[1], 1000 * row[2])),
                log(
                        "t (s),V,A",
                        "",
                        row -> text(
                                "%.2f,%.4f,%.5f", row[0] == 3000 ? 0 : row[0] == 5000 ? 1e7 : row[0], row[1], row[2])));
    }

    @ParameterizedTest
    @MethodSource("logs")
    void theCellThatMadeALogIsFoundAgainHoweverTheLogIsSaved(String text, String options) {
        JsonNode fit = Cli.json("fit " + Cli.write(folder, "log.csv", text) + options);
        assertThat(fit.get("cell").asText()).isEqualTo("lipo");
        assertThat(fit.get("capacity_ah").asDouble()).isCloseTo(0.8, withinPercentage(0.5));
        assertThat(fit.get("cell_resistance_ohm").asDouble()).isCloseTo(0.3, withinPercentage(4));
        assertThat(fit.get("cell_polarization_ohm").asDouble()).isCloseTo(0.15, withinPercentage(8));
        assertThat(fit.get("cell_tau_s").asDouble()).isCloseTo(400, withinPercentage(10));
    }

    /** The cell's curve is not the kind's, the logger is noisy, and the chip may trickle or fold back. */
    @Property(seed = "1", tries = 25)
    void replayingTheSavedCellGivesTheLoggedTime(@ForAll long seed) throws IOException {
        Random random = Designs.seeded(seed);
        double capacity = Designs.between(random, 0.5, 2);
        String charger = "cycle --chip " + Designs.pick(random, "CST4056", "FH4054C") + " --current 500mA --start "
                + Designs.pick(random, "2.85V", "3.3V", "3.7V");
        JsonNode truth =
                Cli.json(charger + " --ocv src/test/resources/ocv.csv --step 15s --capacity " + AMP_HOUR.type(capacity)
                        + " --cell-resistance " + OHM.type(Designs.between(random, 0.06, 0.3) / capacity)
                        + " --cell-tau " + SECOND.type(Designs.between(random, 100, 2000)));
        StringBuilder log =
                new StringBuilder("time_s,voltage_v,current_a\n0," + charger.replaceAll(".* |V", "") + ",0\n");
        truth.get("timeline")
                .forEach(row -> log.append(text(
                        "%.1f,%.3f,%.4f\n",
                        1 + row.get("time_s").asDouble(),
                        row.get("vbat_v").asDouble() + 0.001 * random.nextGaussian(),
                        row.get("current_a").asDouble() + 0.0005 * random.nextGaussian())));
        Path file = Files.writeString(Files.createTempFile("log", ".csv"), log);
        Path cell = Files.createTempFile("cell", ".toml");
        assertThat(Cli.run("fit " + file + " --save " + cell).exit()).isZero();
        assertThat(Cli.json(charger + " --cell " + cell).get("charge_time_s").asDouble())
                .as(charger)
                .isCloseTo(truth.get("charge_time_s").asDouble(), withinPercentage(2));
        Files.delete(file);
        Files.delete(cell);
    }

    @Test
    void outputAndRefusals() {
        List<double[]> rows = rows();
        Function<Stream<double[]>, String> plain =
                some -> some.map(row -> text("%.0f,%.4f,%.4f\n", row[0], row[1], row[2]))
                        .collect(Collectors.joining());
        String header = "time_s,voltage_v,current_a\n";
        Cli.write(folder, "whole.csv", header + plain.apply(rows.stream()));
        Cli.write(
                folder, "short.csv", header + plain.apply(rows.stream().skip(45).limit(30)));
        Cli.write(folder, "discharge.csv", header + plain.apply(rows.stream().limit(30)));
        Cli.write(
                folder, "usb.csv", header + plain.apply(rows.stream().map(row -> new double[] {row[0], 5.1, row[2]})));
        Cli.write(
                folder,
                "steps.csv",
                header + plain.apply(rows.stream().map(row -> new double[] {row[0] % 2000, row[1], row[2]})));
        Cli.write(folder, "bare.csv", "time,voltage,current\n" + plain.apply(rows.stream()));
        Cli.write(folder, "headless.csv", plain.apply(rows.stream()));
        Approvals.verify(Cli.transcript(folder, """
                fit DIR/whole.csv
                fit DIR/whole.csv --charge 2
                fit DIR/whole.csv --cell lfp
                fit DIR/whole.csv --save DIR/whole.csv
                fit DIR/whole.csv --time-column 1:h
                fit DIR/short.csv
                fit DIR/short.csv --capacity 800mAh --cell lipo --get undetermined
                fit DIR/discharge.csv
                fit DIR/usb.csv
                fit DIR/steps.csv
                fit DIR/bare.csv
                fit DIR/bare.csv --time-column time:s
                fit DIR/bare.csv --time-column time:V
                fit DIR/bare.csv --voltage-column vbat
                fit DIR/headless.csv
                fit
                """));
    }

    private static Arguments log(String header, String options, Function<double[], String> row) {
        return Arguments.of(header + "\n" + rows().stream().map(row).collect(Collectors.joining("\r\n")), options);
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    private static String stamp(double[] row) {
        return text("%1$tT.%1$tL", LocalTime.NOON.plusNanos(Math.round(1e9 * row[0])));
    }

    private Path logOf(String cycle, String first, DoubleUnaryOperator noise, String last) {
        StringBuilder log = new StringBuilder("time_s,voltage_v,current_a\n" + first);
        double end = 0;
        for (JsonNode row : Cli.json(cycle + " --step 5s").get("timeline")) {
            if (!row.get("state").asText().equals("done")) {
                end = row.get("time_s").asDouble() + 3;
                log.append(text(
                        "%.1f,%.4f,%.4f\n",
                        end,
                        row.get("vbat_v").asDouble(),
                        noise.applyAsDouble(row.get("current_a").asDouble())));
            }
        }
        return Cli.write(folder, "log.csv", log + text(last, end + 2));
    }

    @Test
    void aReadingBeforeTheCellIsConnectedIsNoRestVoltage() {
        JsonNode fit = Cli.json("fit " + logOf(CHARGER + CELL, "0,0.002,0\n1,0.002,0\n", amps -> amps, ""));
        assertThat(fit.get("start_v").asDouble()).isBetween(3.25, 3.35);
    }

    @Test
    void oneLowLastReadingIsNotTheCutOff() {
        Random random = new Random(1);
        JsonNode fit = Cli.json("fit "
                + logOf(CHARGER + CELL, "0,3.3,0\n", amps -> amps + 0.004 * random.nextGaussian(), "%.1f,4.2,0.014\n"));
        assertThat(fit.get("termination_a").asDouble()).isCloseTo(0.04, withinPercentage(10));
    }

    @Test
    void anOverchargedLfpIsFittedAsOneAndSaidToBe() {
        JsonNode fit = Cli.json("fit "
                + logOf(
                        "cycle --chip CST4056 --current 400mA --theta-ja 20 --cell lfp --start 2.9V --capacity 1Ah",
                        "0,2.9,0\n",
                        amps -> amps,
                        ""));
        assertThat(fit.get("cell").asText()).isEqualTo("lfp");
        assertThat(Cli.severity(fit, "float-above-cell")).isEqualTo("warning");
    }

    @Test
    void aSlowLogGivesOnlyTheCapacityAndSaysSo() {
        JsonNode fit = Cli.json("fit " + logOf(CHARGER.replace("400mA", "32mA") + CELL, "0,3.3,0\n", amps -> amps, "")
                + " --cell lipo");
        assertThat(Cli.severity(fit, "slow-log")).isEqualTo("warning");
        assertThat(fit.get("undetermined").toString()).contains("cell-resistance");
        assertThat(fit.get("capacity_ah").asDouble()).isCloseTo(0.8, withinPercentage(2));
    }

    @Test
    void twoLogsMakeOneCellThatKnowsItsRates() throws IOException {
        Path slow = Files.move(
                logOf(CHARGER.replace("400mA", "100mA") + CELL, "0,3.3,0\n", amps -> amps, ""),
                folder.resolve("slow.csv"));
        Path cell = folder.resolve("cell.toml");
        JsonNode fit = Cli.json(
                "fit " + slow + " " + logOf(CHARGER + CELL, "0,3.3,0\n", amps -> amps, "") + " --save " + cell);
        assertThat(fit.get("logs")).hasSize(2);
        assertThat(fit.get("cell_resistance_ohm").asDouble()).isCloseTo(0.3, withinPercentage(5));
        assertThat(Cli.severity(Cli.json(CHARGER + " --cell " + cell), "fitted-rate"))
                .isEqualTo("none");
        assertThat(Cli.severity(Cli.json(CHARGER.replace("400mA", "1A") + " --cell " + cell), "fitted-rate"))
                .isEqualTo("note");
    }
}
