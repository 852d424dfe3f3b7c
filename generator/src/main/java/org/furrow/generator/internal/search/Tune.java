package org.furrow.generator.internal.search;

final class Tune {
    static int i(String name, int value) {
        return Integer.getInteger(name, value);
    }

    static double d(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }
}
