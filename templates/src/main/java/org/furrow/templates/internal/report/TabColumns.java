package org.furrow.templates.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.furrow.sheets.Tab;
import org.furrow.sheets.Tab.TabCell;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Numbers;

/** A table for a workbook, with a row for each item. It adds column after column, leaving out any that would be empty. */
final class TabColumns<T> {
    private final List<T> items;
    private final List<String> headings = new ArrayList<>();
    private final List<List<TabCell>> rows = new ArrayList<>();

    TabColumns(List<T> items) {
        this.items = items;
        items.forEach(item -> rows.add(new ArrayList<>()));
    }

    /** The decimals that show as much as a notation does, without its power of ten. */
    static int decimals(Notation notation) {
        return notation.decimals() - notation.exponent();
    }

    TabColumns<T> text(String heading, Function<T, String> cell) {
        return items.stream().map(cell).allMatch(String::isEmpty)
                ? this
                : add(heading, item -> TabCell.text(cell.apply(item)));
    }

    TabColumns<T> number(String heading, int decimals, ToDoubleFunction<T> value) {
        return number(heading, number -> decimals, value);
    }

    /** Numbers of unlike sizes, each shown whole or to four digits. */
    TabColumns<T> number(String heading, ToDoubleFunction<T> value) {
        return number(heading, number -> number == Math.rint(number) ? 0 : Numbers.decimalsFor(number, 4), value);
    }

    private TabColumns<T> number(String heading, DoubleToIntFunction decimals, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).noneMatch(Double::isFinite)
                ? this
                : add(heading, item -> {
                    double number = value.applyAsDouble(item);
                    return TabCell.number(number, decimals.applyAsInt(number));
                });
    }

    private TabColumns<T> add(String heading, Function<T, TabCell> cell) {
        headings.add(heading);
        for (int row = 0; row < items.size(); row++) {
            rows.get(row).add(cell.apply(items.get(row)));
        }
        return this;
    }

    List<String> headings() {
        return headings;
    }

    List<List<TabCell>> rows() {
        return rows;
    }

    /** Adds the table at the end of a sheet, under its title, unless it has no rows. */
    void addTo(Tab tab, String title) {
        if (!items.isEmpty()) {
            addTo(tab.row(List.of()).paragraph(title));
        }
    }

    Tab addTo(Tab tab) {
        tab.headings(headings);
        rows.forEach(tab::row);
        return tab;
    }
}
