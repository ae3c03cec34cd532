package chargecalc.report;

/** How much of a page is shown. */
public enum Detail {
    BRIEF,
    FULL
}
