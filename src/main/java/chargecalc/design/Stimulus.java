package chargecalc.design;

import chargecalc.units.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that an event or a profile can change while a charge runs. */
public enum Stimulus {
    VIN(Parameter.VIN),
    SOURCE_LIMIT(Parameter.SOURCE_LIMIT),
    LOAD(Parameter.LOAD),
    AMBIENT(Parameter.AMBIENT),
    CELL_TEMP(Parameter.CELL_TEMP),
    /** 0 is on, 1 is off. */
    ENABLE(null),
    /** 0 is closed, 1 is open. */
    PROG(null),
    /** The ordinal of a {@link Battery}. */
    BATTERY(null);

    private final @Nullable Parameter parameter;

    Stimulus(@Nullable Parameter parameter) {
        this.parameter = parameter;
    }

    /** The parameter that gives its first value; none for a switch. */
    public Optional<Parameter> parameter() {
        return Optional.ofNullable(parameter);
    }

    /** Of an input that has a parameter. */
    public Trait trait() {
        return Trait.valueOf(name());
    }

    /** The words for a switch's positions, by value. */
    public List<String> positions() {
        return switch (this) {
            case ENABLE -> List.of("on", "off");
            case PROG -> List.of("closed", "open");
            case BATTERY -> Arrays.stream(Battery.values()).map(Spelling::key).toList();
            default -> List.of();
        };
    }
}
