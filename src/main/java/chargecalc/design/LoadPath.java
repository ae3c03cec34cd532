package chargecalc.design;

/** What feeds the system's load. */
public enum LoadPath {
    /** It hangs on the cell, so the charger's current includes it. */
    BAT,
    /** The supply feeds it while present, and the cell makes up the rest. */
    SUPPLY
}
