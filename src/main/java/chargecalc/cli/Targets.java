package chargecalc.cli;

import chargecalc.design.Setting;
import chargecalc.design.Settings;
import chargecalc.input.DesignFile;
import chargecalc.input.text.FileLedger;
import chargecalc.units.BadInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The files that one command is to write. None is written unless all of them can be without losing anything. */
final class Targets {
    private final FileLedger ledger;
    private final List<Setting> all;
    private final Set<Setting> edited = new HashSet<>();

    Targets(FileLedger ledger, List<Setting> all) {
        this.ledger = ledger;
        this.all = all;
    }

    void write(Setting target, Destination.Content content) {
        requireSafe();
        Destination.file(target, out -> {
            content.writeTo(out);
            // A sweep reads files as it writes, and what it has written so far is only a draft.
            requireSafe();
        });
    }

    /** Saves a design over its own file, which is the one input that may be replaced. */
    void edit(Setting target, Settings before, Settings after) {
        String text = DesignFile.edited(ledger.file(target.path()), before, after);
        edited.add(target);
        write(target, out -> out.write(text));
    }

    private void requireSafe() {
        for (int i = 0; i < all.size(); i++) {
            Setting target = all.get(i);
            Path path = target.read(text -> target.path());
            if (ledger.holds(path) && !edited.contains(target)) {
                throw target.refusal(
                        BadInput.quote(target.text()) + " is an input, and would be lost. Name another file.");
            }
            for (Setting other : all.subList(0, i)) {
                boolean device = Files.exists(path) && !Files.isRegularFile(path);
                if (!device && FileLedger.isSameFile(other.path(), path)) {
                    throw target.refusal(BadInput.quote(target.text()) + " is also the file of " + other.place()
                            + ", and one result would replace the other. Name two files.");
                }
            }
        }
    }
}
