package chargecalc.calc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import chargecalc.Cli;
import chargecalc.input.catalogue.Catalogue;
import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The datasheets' worked examples, and arithmetic on their tables. */
class DatasheetTest {
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rprog --chip CST4056 --current 500mA | rprog_ohm=2400 current_min_a=0.460396 current_max_a=0.540404 trickle_a=0.05 termination_a=0.05
            rprog --chip cst4056 --current 0.3 | exact_ohm=4000 rprog_ohm=4020
            rprog --chip CST4056 --current 500mA --round worst-case | rprog_ohm=2610
            rprog --chip CST4056 --current 500mA --series E6 | rprog_ohm=3300
            rprog --chip CST4056 --current 0.5C --capacity 800mAh | rprog_ohm=3000 c_rate=0.5
            rprog --chip CST4056 --rprog '2.4k 5%' | current_max_a=0.563158
            rprog --chip FH4054C --current 200mA | exact_ohm=5000 rprog_ohm=5100 current_a=0.196078
            rprog --chip FH4054C --current 200mA --round nearest | rprog_ohm=4990
            rprog --chip FH4054C --rprog 10k --vprog 0.42V | monitored_a=0.042
            rprog --chip FH4054C --rprog 10k --prog-capacitance 100pF | stable_max_ohm=15915.5
            rprog --chip HP4058 --current 20mA | exact_ohm=5000
            rprog --chip HP4058 --rprog '2k 0%' | trickle_min_a=0.004 trickle_max_a=0.0065 current_max_a=0.0525
            rprog --chip HP4058S5-42-45 | current_a=0.045 current_max_a=0.04725
            rprog --chip HP4058S5-42-20 | current_min_a=0.018 current_max_a=0.022
            rprog --chip BRCL4058ESE --rprog 1k62 | current_a=0.728395 termination_a=0.0658549
            ntc --chip BRCL4058ESE --ntc 27.445k@0C,3.024k@60C --window 0..60C --series E24 --round nearest | r1_ohm=3300 r2_ohm=27000 r1_exact_ohm=3304.05 r2_exact_ohm=25491.9
            ntc --chip CST4056 --ntc '10k B3950' | r1_exact_ohm=4855.29 r2_exact_ohm=45984.2
            ntc --chip CST4056 --ntc 103AT --window 0..50C | r1_exact_ohm=4772.16 r2_exact_ohm=63571.8
            ntc --chip CST4056 --ntc 1k@0C,8k@60C --window 0..60C | r1_exact_ohm=1111.11 r2_exact_ohm=10000
            ntc --chip CST4056 --ntc '10k B3435' --window ..45C | r1_exact_ohm=5923.95
            ntc --chip CST4056 --ntc '10k B3950' --r1 10k | cold_trip_c=-3.24279 hot_trip_c=29.5855
            thermal --chip HP4058 --current 100mA --vin 5.5V --vbat 3V | power_w=0.25
            thermal --chip HP4058 --current 200mA | power_w=0.42 current_a=0.2 max_current_a=0.142857 series_ohm=3
            thermal --chip FH4054C --rprog 2k --vbat 3V | demand_junction_c=245 current_a=0.215909 junction_c=120 foldback_ambient_c=-100 sheet_power_w=0.15
            thermal --chip FH4054C --rprog 2k --vbat 4.2V | current_a=0.5 power_w=0.4
            thermal --chip FH4054C --rprog 2k --vbat 4V --vin 4.25V | current_a=0.416667
            thermal --chip BRCL4058ESE --current 730mA --vbat 3.7V --ambient -20C --theta-ja 60 | junction_c=36.94
            """)
    void agrees(String command, String expected) {
        JsonNode result = Cli.json(command);
        for (String pair : expected.split(" ")) {
            String[] parts = pair.split("=");
            assertThat(result.get(parts[0]).doubleValue())
                    .as(parts[0])
                    .isCloseTo(Double.parseDouble(parts[1]), withinPercentage(0.001));
        }
    }

    @Test
    void everyBuiltInFigureSaysWhereItIsFrom() {
        assertThat(Catalogue.chips())
                .isNotEmpty()
                .allSatisfy(chip -> chip.figures()
                        .values()
                        .forEach(rows -> assertThat(rows)
                                .allSatisfy(row ->
                                        assertThat(row.source()).isNotBlank().isNotEqualTo("the chip file"))));
    }
}
