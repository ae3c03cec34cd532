package chargecalc.input.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import chargecalc.Cli;
import chargecalc.input.text.FileLedger;
import chargecalc.parts.OcvCurve;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.approvaltests.Approvals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people save them give the clean result, or a message that names the place. */
class TablesTest {
    private static final String CYCLE = "cycle --chip CST4056 --rprog 2.4k --capacity 1Ah ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "soc_percent,ocv_v\n0,3.0\n50,3.75\n100,4.2\n",
                "0,3.0\r\n50,3.75\r\n100,4.2",
                "\ufeffSOC (%);OCV (V)\r\n0;3,0\r\n50;3,75\r\n\r\n100;4,2\r\n;\r\n",
                "Cell 7, measured 2026\n\nVoltage [mV]\tSoC [%]\n4200\t100\n3750\t50\n3000\t0\n",
                "sep=;\nsoc;ocv\n%;V\n0;3\n50;3.75\n100;4.2\n",
                "\"soc\",\"ocv\"\n\"0\",\"3,0\"\n\"0,5\",\"3,75\"\n\"1\",\"4,2\"\n",
                "# soc ocv\n  0   3.0\n 50   3.75\n100   4.2\n",
                "soc,ocv\n0%,3 V\n50%,3.75 V\n100%,4.2 V\n"
            })
    void anOcvTableReadsTheSameInAnyForm(String text) {
        OcvCurve curve = CurveTables.ocv(Cli.file(folder, "ocv.csv", text));
        assertThat(new double[] {curve.voltage(0), curve.voltage(0.25), curve.voltage(1)})
                .containsExactly(new double[] {3, 3.375, 4.2}, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void anyEncodingWillDo(String encoding) throws IOException {
        Path file = Files.writeString(
                folder.resolve("ntc.csv"),
                "Temperature (°F);R (kOhm)\n32;27,28\n77;10\n122;4,16\n",
                Charset.forName(encoding));
        assertThat(Cli.json("ntc --chip CST4056 --window 0..50C --ntc " + file)
                        .get("r1_exact_ohm")
                        .doubleValue())
                .isCloseTo(4772.16, within(0.01));
    }

    @Test
    void aThermistorTableWithNoUnitIsInKilohmsIfItMustBe() {
        Path file = Cli.write(folder, "ntc.tsv", "0\t27.28\n25\t10.00\n50\t4.160\n");
        assertThat(Cli.json("ntc --chip CST4056 --window 0..50C --ntc " + file)
                        .get("r1_exact_ohm")
                        .doubleValue())
                .isCloseTo(4772.16, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time_s,vin_v,load_ma\n0,5,10\n1800,0,10\n2400,5,2.5\n",
                "Time (min);VIN (mV);Load (mA);Comment\n0;5000;10;start\n30;0;;unplugged\n40;5000;2,5;\n",
                "t,vin,load\nh:mm:ss,V,mA\n0:00:00,5,10\n0:30:00,0,10\n0:40:00,5,2.5\n",
                "Timestamp,Vin [V],Load [A]\n2026-03-01 23:45:00,5,0.01\n2026-03-02 00:15:00,0,0.01\n2026-03-02 00:25:00,5,0.0025\n",
                "time,vin_v,load_ma\n3/1/2026 11:45:00 PM,5,10\n3/2/2026 12:15:00 AM,0,10\n3/2/2026 12:25:00 AM,5,2.5\n",
                "time,vin_v,load_ma\n23:45:00,5,10\n00:15:00,0,10\n00:25:00,5,2.5\n",
                "time,vin,load\n0s,5V,10mA\n30min,0V,10mA\n40min,5V,2.5mA\n"
            })
    void aProfileDoesWhatItsEventsWould(String text) {
        JsonNode events = Cli.json(CYCLE + "--load 10mA --at 30min:vin=0V --at 40min:vin=5V,load=2.5mA");
        assertThat(Cli.json(CYCLE + "--profile " + Cli.write(folder, "profile.csv", text))
                        .get("phases"))
                .isEqualTo(events.get("phases"));
    }

    @Test
    void refusals() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("--ocv DIR/falls.csv", "soc,ocv\n0,3.0\n50,3.8\n60,3.7\n100,4.2\n");
        files.put("--ocv DIR/unsorted.csv", "soc,ocv\n0,3.0\n60,3.7\n50,3.8\n100,4.2\n");
        files.put("--ocv DIR/millivolts.csv", "soc,ocv\n0,3000\n100,4200\n");
        files.put("--ocv DIR/commas.csv", "soc,ocv\n0,3\n50,3,75\n70,4\n");
        files.put("--ocv DIR/ambiguous.csv", "soc;ocv\n0;3,000\n100;4,200\n");
        files.put("--ocv DIR/first.csv", "soc,ocv\n0,n/a\n50,3.8\n100,4.2\n");
        files.put("--ocv DIR/empty.csv", "");
        files.put("--ocv DIR/binary.csv", "PK\3\4\0\0\0\0\1\2");
        files.put("--profile DIR/unitless.csv", "time,vin\n0,5\n10,0\n");
        files.put("--profile DIR/backwards.csv", "time_s,vin_v\n0,5\n10,0\n5,5\n");
        files.put("--profile DIR/word.csv", "time_s,vin_v\n0,5\n10,off\n");
        files.put("--profile DIR/negative.csv", "time_s,load_ma\n0,5\n10,-3\n");
        files.put("--profile DIR/misspelt.csv", "time_s,vin_v,laod_ma\n0,5,1\n");
        files.put("--profile DIR/dimension.csv", "time_s,load_v\n0,5\n");
        files.put("--profile DIR/nothing.csv", "time_s,humidity\n0,5\n");
        files.forEach((option, text) -> Cli.write(folder, option.substring(option.indexOf('/') + 1), text));
        Approvals.verify(Cli.transcript(
                folder,
                files.keySet().stream().map(option -> CYCLE + option + "\n").collect(Collectors.joining())));
    }

    @Test
    void aTableWithTooManyRowsIsRefused() {
        Path file = Cli.write(folder, "long.csv", "1,3.7\n".repeat(CurveTables.MOST_POINTS + 1));
        assertThatThrownBy(() -> CurveTables.ocv(new FileLedger().file(file)))
                .hasMessageContaining("more than the 10000 rows");
    }
}
