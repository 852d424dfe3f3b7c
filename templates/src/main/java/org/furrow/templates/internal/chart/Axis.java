package org.furrow.templates.internal.chart;

/** A range of values, laid from the pixel of its lowest to the pixel of its highest. */
public record Axis(Ticks ticks, double from, double to) {
    /** The pixel of a value. */
    public double at(double value) {
        return from + (to - from) * (value - ticks.low()) / (ticks.high() - ticks.low());
    }
}
