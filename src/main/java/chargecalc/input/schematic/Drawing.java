package chargecalc.input.schematic;

import chargecalc.circuit.Circuit;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/**
 * A circuit as a project has it.
 *
 * @param remark which file was read, where that is not the one that was named; or empty
 * @param layout the board beside a schematic, which is read only if it is asked for
 */
public record Drawing(Circuit circuit, String remark, Optional<Supplier<Circuit>> layout) {
    public Drawing {
        layout = layout.map(reader -> {
            AtomicReference<Circuit> read = new AtomicReference<>();
            return () -> read.updateAndGet(known -> known != null ? known : reader.get());
        });
    }
}
