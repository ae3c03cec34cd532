package chargecalc;

import chargecalc.design.Design;
import chargecalc.design.Parameter;
import chargecalc.design.Setting;
import chargecalc.design.Settings;
import chargecalc.design.Specimen;
import chargecalc.input.DesignReader;
import chargecalc.input.catalogue.Catalogue;
import chargecalc.input.text.FileLedger;
import chargecalc.parts.Chip;
import chargecalc.parts.Figure;
import chargecalc.parts.Pin;
import chargecalc.units.Decimals;
import chargecalc.units.Unit;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Designs for tests: from options, or at random. */
public final class Designs {
    private static final List<Chip> CHIPS = Catalogue.chips();
    private static final DesignReader READER = new DesignReader(new FileLedger());

    private Designs() {}

    public static Settings settings(String options) {
        List<String> words = Cli.words(options);
        Settings settings = Settings.NONE;
        for (int i = 0; i < words.size(); i += 2) {
            settings = settings.plus(Parameter.named(words.get(i)), Setting.of(words.get(i + 1), words.get(i)));
        }
        return settings;
    }

    public static Design of(String options) {
        return of(settings(options));
    }

    public static Design of(Settings settings) {
        return READER.read(settings);
    }

    /** The options of a board in steady conditions. About half are sound; the rest are weak, hot, loaded or all three. */
    public static String random(Random random) {
        Chip chip = CHIPS.get(random.nextInt(CHIPS.size()));
        if (random.nextInt(4) > 0) {
            chip = Catalogue.chip(pick(
                    random,
                    "HP4058",
                    "CST4056",
                    "FH4054C",
                    "BRCL4058ESE",
                    "TP4056",
                    "TP4054",
                    "BQ24072",
                    "BQ24074",
                    "BQ24075",
                    "BQ21040",
                    "MCP73871",
                    "CN3065"));
        }
        double amps = chip.isProgrammable()
                ? chip.spread(Figure.CURRENT_RATING).max() * between(random, 0.05, 1.05)
                : chip.typ(Figure.FIXED_CURRENT);
        double capacity = amps * between(random, 0.7, 10);
        return "--chip " + chip.name() + (chip.isProgrammable() ? " --current " + Unit.AMP.type(amps) : "")
                + " --capacity " + Unit.AMP_HOUR.type(capacity)
                + " --cell " + pick(random, "lipo", "lipo", "lihv", "nmc", "lfp")
                + sometimes(random, "--vin", Unit.VOLT.type(between(random, 3.9, 7.5)))
                + sometimes(random, "--ambient", Unit.CELSIUS.type(between(random, 10, 150) - 30))
                + sometimes(random, "--source-resistance", Unit.OHM.type(between(random, 0.05, 40)))
                + sometimes(random, "--source-limit", Unit.AMP.type(amps * between(random, 0.05, 2)))
                + sometimes(random, "--load", Unit.AMP.type(amps * between(random, 0.005, 1.5)))
                + sometimes(random, "--supply-drop", Unit.VOLT.type(between(random, 0.1, 0.9)))
                + sometimes(random, "--load-path", chip.has(Pin.OUT) ? "bat" : "supply")
                + (chip.has(Pin.ILIM)
                        ? sometimes(random, "--input-limit", pick(random, "usb100", "300mA", "1.4A"))
                        : "")
                + (chip.has(Pin.TIMER) ? sometimes(random, "--timer", pick(random, "off", "2h", "9h")) : "")
                + sometimes(random, "--cell-resistance", Unit.OHM.type(between(random, 0.02, 4) / amps))
                + sometimes(
                        random,
                        "--cell-polarization",
                        pick(random, "0", Unit.OHM.type(between(random, 0.01, 1) / capacity)))
                + sometimes(random, "--cell-tau", Unit.SECOND.type(between(random, 20, 5000)));
    }

    /** A start and up to eight events, some of them simultaneous or a millisecond apart. */
    public static String events(Random random, Design design) {
        StringBuilder options = new StringBuilder(" --start " + pick(random, "0%", "0V", "2.9V", "30%", "80%", "100%"));
        double amps = Specimen.typical(design).current();
        if (design.chip().has(Pin.TEMP) && random.nextBoolean()) {
            options.append(design.chip().has(Figure.TEMP_BIAS) ? " --ntc 103AT" : " --ntc 103AT --r1 5.9k --r2 187k");
        }
        double time = 0;
        for (int i = random.nextInt(9); i > 0; i--) {
            time += random.nextInt(4) == 0 ? random.nextInt(2) * 0.001 : between(random, 1, 30_000);
            String change = pick(
                    random,
                    "vin=" + pick(random, "0V", "5V", "5V", "9V", Unit.VOLT.type(between(random, 3, 7))),
                    "load=" + pick(random, "0A", Unit.AMP.type(amps * between(random, 0.01, 3))),
                    "source-limit=" + pick(random, "none", "0A", Unit.AMP.type(amps * between(random, 0.02, 2))),
                    "ambient=" + (random.nextInt(170) - 30) + "C",
                    "cell-temp=" + (random.nextInt(90) - 20) + "C",
                    "battery=" + pick(random, "in", "in", "out", "reversed", "shorted"),
                    design.chip().has(Pin.CE) ? "enable=" + pick(random, "on", "off") : "load=0A",
                    design.chip().isProgrammable() ? "prog=" + pick(random, "open", "closed") : "vin=5V");
            options.append(" --at ").append(Decimals.export(time)).append("s:").append(change);
        }
        return options.toString();
    }

    /** Evenly on a logarithmic scale. */
    public static double between(Random random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    public static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** A generator whose first draws are well mixed, even for neighbouring seeds. */
    public static Random seeded(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    private static String sometimes(Random random, String option, String value) {
        return random.nextInt(3) == 0 ? " " + option + " " + value : "";
    }
}
