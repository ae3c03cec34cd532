package chargecalc.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import chargecalc.Designs;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1k2 | OHM | 1200
            4K99 | OHM | 4990
            620R | OHM | 620
            R47 | OHM | 0.47
            4R7 | OHM | 4.7
            2K ohm | OHM | 2000
            47,5kOhm | OHM | 47500
            1.2 k\u03a9 | OHM | 1200
            1.2 k\u2126 | OHM | 1200
            1M | OHM | 1e6
            150mohm | OHM | 0.15
            1e3 | OHM | 1000
            450ma | AMP | 0.45
            500MA | AMP | 0.5
            0,5 A | AMP | 0.5
            0,500 | AMP | 0.5
            250\u00b5A | AMP | 250e-6
            250\u03bcA | AMP | 250e-6
            C/10 | AMP | 0.08
            0,5C | AMP | 0.4
            3V3 | VOLT | 3.3
            350 mAH | AMP_HOUR | 0.35
            1Ah | AMP_HOUR | 1
            45C | CELSIUS | 45
            45°C | CELSIUS | 45
            45ºC | CELSIUS | 45
            \u221220 | CELSIUS | -20
            113F | CELSIUS | 45
            100pF | FARAD | 100e-12
            1h30m | SECOND | 5400
            1 h 30 min | SECOND | 5400
            90min | SECOND | 5400
            10800.001s | SECOND | 10800.001
            1y | SECOND | 31536000
            """)
    void readsValuesAsPeopleTypeThem(String text, Unit unit, double expected) {
        assertThat(Quantities.parse(text, unit, OptionalDouble.of(0.8))).isCloseTo(expected, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5V 5% | VOLT | 4.75 | 5 | 5.25
            5V±5% | VOLT | 4.75 | 5 | 5.25
            5 V +/- 5 % | VOLT | 4.75 | 5 | 5.25
            5V+-250mV | VOLT | 4.75 | 5 | 5.25
            4.75..5.25V | VOLT | 4.75 | 5 | 5.25
            0..25..45C | CELSIUS | 0 | 25 | 45
            32..113F | CELSIUS | 0 | 22.5 | 45
            77F±9F | CELSIUS | 20 | 25 | 30
            100..200mA | AMP | 0.1 | 0.15 | 0.2
            1.2K 5% | OHM | 1140 | 1200 | 1260
            """)
    void readsSpreads(String text, Unit unit, double min, double typ, double max) {
        Spread spread = Spreads.parse(text, unit, 0, OptionalDouble.empty());
        assertThat(new double[] {spread.min(), spread.typ(), spread.max()})
                .containsExactly(new double[] {min, typ, max}, within(1e-9));
    }

    @Test
    void aCommaSeparatesItemsOnlyWhereItCannotBeDecimal() {
        assertThat(Spreads.items("1k,2k, 3k")).containsExactly("1k", "2k", "3k");
        assertThat(Spreads.items("1k2,2k4")).containsExactly("1k2", "2k4");
        assertThat(Spreads.items("4.5,5,5.5")).containsExactly("4.5", "5", "5.5");
        assertThat(Spreads.items("27,4k@0C,3,02k@60C")).containsExactly("27,4k@0C", "3,02k@60C");
        assertThat(Spreads.items("4,7k;5,1k")).containsExactly("4,7k", "5,1k");
    }

    @Property(seed = "1", tries = 2000)
    void anyTextIsAFiniteValueOrARefusal(@ForAll long seed, @ForAll Unit unit) {
        Random random = Designs.seeded(seed);
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(7); i > 0; i--) {
            text.append(Designs.pick(
                    random, "0", "1", "250", ".", ",", "..", "e", "E9", "-", "+", "±", "%", " ", "k", "m", "A", "V",
                    "C", "/", "h", "R", "NaN"));
        }
        try {
            Spread spread = Spreads.parse(text.toString(), unit, 0, OptionalDouble.of(1));
            assertThat(spread.typ()).isFinite().isBetween(spread.min(), spread.max());
        } catch (BadInput refusal) {
            assertThat(refusal.getMessage()).endsWith(refusal.getMessage().endsWith("?") ? "?" : ".");
        }
    }

    @Property(seed = "1", tries = 500)
    void whatIsTypedOutReadsBack(@ForAll long seed, @ForAll Unit unit) {
        double value = Designs.between(Designs.seeded(seed), 1e-4, 1e3);
        assertThat(Quantities.parse(unit.type(value), unit)).isCloseTo(value, withinPercentage(1e-3));
    }

    @Test
    void theSeriesHaveTheirStandardValues() {
        assertThat(Series.E6.ohms()).startsWith(1, 1.5, 2.2, 3.3, 4.7, 6.8, 10);
        assertThat(Series.E96.ohms())
                .hasSize(7 * 96 + 1)
                .contains(1020, 4990, 9760)
                .doesNotContain(5100);
        assertThat(Series.E192.ohms()).contains(9200).doesNotContain(9190);
        assertThat(Series.E24_E96.ohms()).contains(4990, 5100, 5110).isSorted().doesNotHaveDuplicates();
    }

    @Property(seed = "1", tries = 2000)
    void decimalsAgreeWithBigDecimal(@ForAll long seed) {
        Random random = new Random(seed);
        double value = random.nextInt(200_001) * Math.pow(10, random.nextInt(14) - 9) * (random.nextBoolean() ? 1 : -1);
        BigDecimal exact = new BigDecimal(value).round(new MathContext(12));
        assertThat(Decimals.export(value)).isEqualTo(exact.stripTrailingZeros().toPlainString());
        assertThat(Decimals.cleaned(value)).isEqualTo(exact.doubleValue());
        assertThat(Decimals.round(value, 3))
                .isEqualTo(exact.round(new MathContext(3)).doubleValue());
    }

    @ParameterizedTest
    @CsvSource({"129600, 36 h", "201600, 2.3 days", "7171200, 83 days", "72000000, 2.3 years"})
    void aLongTimeIsInDaysOrYears(double seconds, String shown) {
        assertThat(Unit.SECOND.show(seconds)).isEqualTo(shown);
    }
}
