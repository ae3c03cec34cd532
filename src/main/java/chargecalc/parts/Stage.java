package chargecalc.parts;

import java.util.List;

/** A part of the charge that a mode or a zone can do away with, and the figures that describe it. */
public enum Stage {
    TERMINATION,
    TIMER;

    public List<Figure> figures() {
        return this == TIMER
                ? List.of(Figure.TIMER, Figure.PRECHARGE_TIMER, Figure.RTMR_CONSTANT)
                : List.of(Figure.TERMINATION, Figure.TERMINATION_CONSTANT, Figure.RTERM_CONSTANT, Figure.RTERM_RATIO);
    }
}
