package chargecalc.input.schematic;

import chargecalc.circuit.ChargerPart;
import chargecalc.circuit.Circuit;
import chargecalc.circuit.Component;
import chargecalc.circuit.ValueLabels;
import chargecalc.design.Setting;
import chargecalc.input.catalogue.Catalogue;
import chargecalc.parts.Chip;
import chargecalc.parts.Pin;
import chargecalc.units.BadInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells which part of a circuit is the charger, and which chip of the catalogue that is. */
public record ChargerFinder(ChargerPart charger) {
    private static final int FEWEST_PINS = 4;

    /** A value like this is a part's number, which a borrowed symbol must not overrule. */
    private static final Pattern PART_NUMBER = Pattern.compile("\\p{L}-?\\d{3}|\\d{4}");

    /** The one part that is a known chip or has a charger's pins, or else the one that {@code ref} names. */
    public static ChargerPart find(Circuit circuit, Optional<Setting> ref) {

        List<ChargerPart> found = new ArrayList<>();
        for (Component part : circuit.components()) {
            int pins = circuit.terminals(part).size();
            boolean chosen = ref.isPresent()
                    && part.ref().equalsIgnoreCase(ref.get().text().strip());
            if (chosen || (pins >= FEWEST_PINS && pins <= ChargerPart.MOST_PINS)) {
                ChargerPart charger = new ChargerPart(circuit, part);
                if (chosen) {
                    return charger;
                }
                if (new ChargerFinder(charger).isLikely() && part.isFitted()) {
                    found.add(charger);
                }
            }
        }
        String list = found.stream()
                .limit(8)
                .map(charger -> charger.component().show())
                .collect(Collectors.joining(", "));
        if (ref.isPresent()) {
            throw ref.get()
                    .refusal(circuit.file() + " has no part "
                            + BadInput.quote(ref.get().text()) + "."
                            + (found.isEmpty()
                                    ? " Give the charger's reference, as in U3."
                                    : " Choose among " + list + "."));
        }
        if (found.size() != 1) {
            throw new BadInput(circuit.file()
                    + (found.isEmpty()
                            ? " has no fitted part that is a known charger, or that has PROG and BAT pins. Name it with --ref, and its type with --chip."
                            : " has " + found.size() + " chargers: " + list + ". Choose one, as in --ref "
                                    + found.get(0).component().ref() + "."));
        }
        return found.get(0);
    }

    /** The value decides. A field or the symbol may say more of the same, or stand in for a value that is no part number. */
    public DrawnValue chip() {
        Optional<String> byValue = catalogued(charger.component().value());
        List<String> inFields = charger.component().labels().stream()
                .skip(1)
                .map(ChargerFinder::catalogued)
                .flatMap(Optional::stream)
                .toList();
        if (byValue.isEmpty()
                && PART_NUMBER.matcher(charger.component().value()).find()) {
            return DrawnValue.unsettled(charger.component().show() + " is not in the catalogue", charger.component());
        }
        for (String other : byValue.isPresent() ? inFields : List.<String>of()) {
            if (!Catalogue.refines(other, byValue.get())
                    && !Catalogue.refines(byValue.get(), other)
                    && !Catalogue.chip(other).equals(Catalogue.chip(byValue.get()))) {
                return DrawnValue.unsettled(
                        charger.component().show() + " has another chip, " + other + ", in a field",
                        charger.component());
            }
        }
        return Stream.concat(inFields.stream(), bySymbol().stream())
                .filter(other -> byValue.isEmpty() || Catalogue.refines(other, byValue.get()))
                .findFirst()
                .or(() -> byValue)
                .map(name -> DrawnValue.known(inItsPackage(name), List.of(charger.component())))
                .orElseGet(() -> DrawnValue.unsettled(
                        charger.component().show() + " is not in the catalogue", charger.component()));
    }

    /** A name that leaves the package open is that of the variant whose pins the symbol has. */
    private String inItsPackage(String name) {
        return charger.misplaced(Catalogue.chip(name)).isEmpty()
                ? name
                : Catalogue.chips().stream()
                        .filter(chip -> Catalogue.refines(chip.name(), name)
                                && charger.misplaced(chip).isEmpty())
                        .map(Chip::name)
                        .findFirst()
                        .orElse(name);
    }

    /** KiCad puts the library and the project after the name of a symbol that it has rescued, and a number after one that was edited. */
    private Optional<String> bySymbol() {
        String name = charger.component().symbol();
        boolean rescued = name.toLowerCase(Locale.ROOT).contains("-rescue");
        while (rescued && catalogued(name).isEmpty() && name.contains("-")) {
            name = name.substring(0, name.lastIndexOf('-'));
        }
        return catalogued(
                name.length() > 2 && name.charAt(name.length() - 2) == '_'
                        ? name.substring(0, name.length() - 2)
                        : name);
    }

    private boolean isLikely() {
        return (charger.named(Pin.PROG).isPresent() && charger.named(Pin.BAT).isPresent())
                || catalogued(charger.component().value()).isPresent()
                || bySymbol().isPresent();
    }

    private static Optional<String> catalogued(String label) {
        return Optional.of(ValueLabels.partNumber(label))
                .filter(name -> Catalogue.findChip(name).isPresent());
    }
}
