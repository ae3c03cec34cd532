package chargecalc.input.tables;

import chargecalc.units.BadInput;
import chargecalc.units.Quantities;
import chargecalc.units.Symbols;
import chargecalc.units.Unit;
import java.nio.file.Path;
import java.util.List;

/**
 * One row of a {@link Table}.
 *
 * @param decimalMark a point or a comma, where the table shows which it uses; otherwise 0
 */
record TableRow(Path path, long line, List<String> cells, char decimalMark) {
    String place() {
        return path + ":" + line;
    }

    BadInput refusal(String why) {
        return new BadInput(why).at(place());
    }

    BadInput refusal(Table.Column column, BadInput cause) {
        return cause.at(column.heading()).at(place());
    }

    String text(Table.Column column) {
        return column.index() < cells.size() ? cells.get(column.index()).strip() : "";
    }

    /** The cell in the base unit. A bare number is taken to be in {@code scale}; a cell may also carry its own unit. */
    double number(Table.Column column, Unit unit, Symbols.Scale scale) {
        String text = text(column);
        try {
            if (text.isEmpty()) {
                throw new BadInput("the value is missing. Fill it in, or remove the row.");
            }
            double plain = plain(text);
            return Double.isNaN(plain) ? Quantities.parse(text, unit) : scale.apply(plain);
        } catch (BadInput e) {
            throw refusal(column, e);
        }
    }

    /** Whether the cell is a number with no unit. */
    boolean isBare(Table.Column column) {
        try {
            return !Double.isNaN(plain(text(column)));
        } catch (BadInput e) {
            throw refusal(column, e);
        }
    }

    /** The text as a number with no unit, or NaN if it is not one. */
    private double plain(String text) {
        String digits = Quantities.numberEnd(text, 0) == text.length() ? text : ungrouped(text);
        if (digits.isEmpty() || Quantities.numberEnd(digits, 0) < digits.length()) {
            return Double.NaN;
        }
        char group = decimalMark == ',' ? '.' : ',';
        if (digits.indexOf(group) >= 0) {
            if (decimalMark == 0 && Quantities.mayGroupThousands(digits, ',')) {
                throw new BadInput(BadInput.quote(text) + " has two readings, " + digits.replace(",", "") + " and "
                        + digits.replace(',', '.')
                        + ". Save the table with decimal points and no thousands separators.");
            }
            if (decimalMark != 0
                    && digits.matches("[-+]?[1-9]\\d{0,2}([" + group + "]\\d{3})+([" + decimalMark + "]\\d*)?")) {
                digits = digits.replace(String.valueOf(group), "");
            }
        }
        try {
            double number = Double.parseDouble(digits.replace(',', '.'));
            return Math.abs(number) < 1e15 ? number : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Without the spaces and apostrophes that group thousands, or that mark a spreadsheet's cell as text. */
    private static String ungrouped(String text) {
        return Symbols.normalize(text).replaceAll("^'|(?<=\\d)[ '’](?=\\d{3}(\\D|$))", "");
    }
}
