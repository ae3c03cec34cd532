package chargecalc.circuit;

/**
 * A pin of a component.
 *
 * @param type as KiCad names it, such as {@code input} or {@code power_out}; empty if the file does not say
 * @param net the same for nets that a link of no resistance joins; negative and unique where the pin is on none
 */
public record Terminal(Component component, String number, String name, String type, int net) {}
