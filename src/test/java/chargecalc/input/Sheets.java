package chargecalc.input;

import java.util.ArrayList;
import java.util.List;

/** Draws small KiCad sheets. */
public final class Sheets {
    private final StringBuilder library = new StringBuilder();
    private final StringBuilder items = new StringBuilder();
    private final int version;
    private int symbols;

    public Sheets(int version) {
        this.version = version;
    }

    /** Defines a symbol from its pins, each as {@code number,name,type,x,y} and perhaps {@code ,hide}; {@code |} starts another unit. */
    public Sheets define(String name, String flags, String pins) {
        library.append("\n(symbol \"l:%s\" %s".formatted(name, flags));
        String[] units = pins.split(" \\| ");
        for (int unit = 0; unit < units.length; unit++) {
            library.append(" (symbol \"%s_%d_1\"".formatted(name, unit + 1));
            for (String pin : units[unit].split(" ")) {
                String[] cells = pin.split(",");
                library.append(" (pin %s line (at %s %s 0) (length 2.54) %s (name \"%s\") (number \"%s\"))"
                        .formatted(
                                cells[2],
                                cells[3],
                                cells[4],
                                cells.length > 5 ? cells[5] : "",
                                cells[1],
                                cells[0].replace(';', ',')));
            }
            library.append(")");
        }
        library.append(")");
        return this;
    }

    /** {@code at} is x, y and the angle; {@code more} is any further s-expressions. */
    public Sheets place(String symbol, String ref, String value, String at, String more) {
        items.append(
                "\n(symbol (lib_id \"l:%s\") (at %s) (uuid u%d) %s (property \"Reference\" \"%s\") (property \"Value\" \"%s\"))"
                        .formatted(symbol, at, ++symbols, more, ref, value));
        return this;
    }

    /** A part whose pins each have a label: {@code NAME=net} or just the net. A net that starts with ^ is hierarchical, and with * global. */
    public Sheets part(String ref, String value, String symbol, String nets, String more) {
        String[] pins = nets.split(" ");
        int x = 1000 + 20 * symbols;
        List<String> defined = new ArrayList<>();
        for (int i = 0; i < pins.length; i++) {
            String net = pins[i].substring(pins[i].indexOf('=') + 1);
            defined.add((i + 1) + "," + (pins[i].contains("=") ? pins[i].substring(0, pins[i].indexOf('=')) : "~")
                    + ",passive,5.08," + -2.54 * i);
            add("(%s \"%s\" (at %s %s 0))"
                    .formatted(
                            net.startsWith("^") ? "hierarchical_label" : net.startsWith("*") ? "global_label" : "label",
                            net.replaceFirst("^[*^]", ""),
                            x + 5.08,
                            100 + 2.54 * i));
        }
        return define(symbol, "", String.join(" ", defined)).place(symbol, ref, value, x + " 100 0", more);
    }

    public Sheets wire(String kind, String from, String to) {
        return add("(%s (pts (xy %s) (xy %s)))".formatted(kind, from, to));
    }

    public Sheets sheet(String uuid, String file, String pins) {
        return add("(sheet (at 0 0) (uuid %s) (property \"Sheetname\" \"%1$s\") (property \"Sheetfile\" \"%s\") %s)"
                .formatted(uuid, file, pins));
    }

    public Sheets add(String item) {
        items.append('\n').append(item);
        return this;
    }

    @Override
    public String toString() {
        return "(kicad_sch (version " + version + ") (uuid root)\n(lib_symbols" + library + ")" + items
                + "\n(sheet_instances (path \"/\")))\n";
    }
}
