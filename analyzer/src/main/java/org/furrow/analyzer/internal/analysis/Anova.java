package org.furrow.analyzer.internal.analysis;

import org.furrow.analyzer.AnovaLine;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.engine.Wald;

/** Adds the lines of one analysis of variance to a result. A line without degrees of freedom is left out. */
public final class Anova {
    private final Result.Builder result;
    private final String title;

    public Anova(Result.Builder result, String title) {
        this.result = result;
        this.title = title;
    }

    public Anova line(String source, Squares squares) {
        return add(source, false, squares, Squares.NONE, "");
    }

    public Anova line(String source, Squares squares, String expected) {
        return add(source, false, squares, Squares.NONE, expected);
    }

    public Anova tested(String source, Squares squares, Squares error) {
        return add(source, false, squares, error, "");
    }

    public Anova tested(String source, Squares squares, Squares error, String expected) {
        return add(source, false, squares, error, expected);
    }

    /** A part of the last whole line. */
    public Anova part(String source, Squares squares, Squares error) {
        return add(source, true, squares, error, "");
    }

    private Anova add(String source, boolean part, Squares squares, Squares error, String expected) {
        if (squares.df() > 0) {
            Wald test = squares.against(error);
            result.anova(new AnovaLine(title, source, part, test.df(), squares.ss(), test.f(), test.p(), expected));
        }
        return this;
    }
}
