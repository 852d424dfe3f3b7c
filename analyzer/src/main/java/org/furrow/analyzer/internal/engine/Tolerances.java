package org.furrow.analyzer.internal.engine;

/**
 * Every tolerance and budget of the search for the REML variances. Variances are on the engine's own scale, on which
 * the trait has variance 1, and a rise is twice that of the log likelihood.
 */
final class Tolerances {
    // When to stop.

    /** Converged, if no variance would change by more than this share: far below the digits that are shown. */
    static final double RELATIVE_STEP = 1e-7;

    /** The same where steps are costly. It is still a small part of any standard error. */
    static final double RELATIVE_STEP_IF_COSTLY = 1e-4;

    /** Converged, if the expected rise is below this, which is the rounding of a deviance. */
    static final double NO_RISE = 1e-15;

    /** An expected rise that moves no variance by more than a thousandth of its standard error. */
    static final double NEGLIGIBLE_RISE = 1e-6;

    /** Newton's steps shrink the expected rise fast, so a negligible one that falls by less than this is rounding. */
    static final double STALLED_UNLESS_DIVIDED_BY = 1.2;

    /** Where no step rises, the fit still counts if it is within a hundredth of a standard error of the top. */
    static final double ACCEPTABLE_RISE = 100 * NEGLIGIBLE_RISE;

    /** A field's likelihood is flat and its steps shrink slowly, so it stops a thousandth of a standard error from the top. */
    static final double FIELD_RISE = 1e-6;

    /** From this work, which is that of about 250 plots, the rise grows with the cube of the work. */
    static final double SMALL_FIELD = 6e6;

    /** It grows to a tenth of a standard error, which adds a hundredth to the variance of a parameter's estimate. */
    static final double ROUGHEST_FIELD_RISE = 1e-2;

    /** Sound trials take about ten steps, so one that takes this many will not converge. */
    static final int MOST_STEPS = 100;

    // How to step.

    /** Average information converges slowly in small trials; after so many steps observed information takes over. */
    static final int STEPS_BY_AVERAGE = 10;

    /** Above this expected rise, the two solutions for a step's term of the second order are likely to save a step. */
    static final double RISE_FOR_SECOND_ORDER = 0.5;

    /** That term is trusted if it is less than half as long as the step, so that its own rise is below this share. */
    static final double LARGEST_SECOND_ORDER = 0.25;

    /** A step that fails at 1/4096 of its length points the wrong way. */
    static final int MOST_HALVINGS = 12;

    /** A negligible rise cannot be seen in the deviance, so a step may then raise that by this much. */
    static final double DEVIANCE_ROUNDING = 1e-5;

    /** Newton's step overshoots where a variance should be multiplied by more than this. */
    static final double FAR_TOO_SMALL = 2.5;

    /** It overshoots too where a variance should be multiplied by less than this. */
    static final double FAR_TOO_LARGE = 0.5;

    /** Multiplying crawls near zero, so a variance grows so only if it takes this many degrees of freedom per effect. */
    static final double SHARE_TO_GROW = 0.05;

    /** The same for shrinking, where Newton's step reaches zero at once if that is where the top is. */
    static final double SHARE_TO_SHRINK = 0.3;

    /** An error variance is seldom zero, so it shrinks by multiplying while it has these degrees of freedom. */
    static final double ERROR_DF_TO_SHRINK = 0.5;

    /** The likelihood is not quadratic in a correlation over more than this change of Fisher's z. */
    static final double LONGEST_STEP_OF_Z = 0.7;

    /** Only within about a standard error of the top does the last step's curvature hold for the next. */
    static final double RISE_FOR_SECANT = 1;

    /** The last step may lower the curvature to this share of the average information's, and so lengthen the next. */
    static final double LEAST_CURVATURE = 0.2;

    // What counts as zero.

    /** A correlation this near its bound is on it but for rounding. */
    static final double ON_BOUND = 1e-9;

    /** At its floor a random term takes up this share of a degree of freedom for each effect. */
    static final double RANDOM_FLOOR = 1e-8;

    /** An error variance is a divisor, so it must stay further from zero. */
    static final double ERROR_FLOOR = 1e-5;

    /** Across sites a field is inverted whole, and rounding then grows with the square of its variance over its nugget. */
    static final double NUGGET_FLOOR = 5e-4;

    /** A floor is at most this many times its variance, as fewer degrees of freedom than that are rounding. */
    static final double HIGHEST_FLOOR = 1e4;

    /** A variance within this multiple of its floor is on it, since the floor moves with the other variances. */
    static final double ON_FLOOR = 10;

    /** A variance this many times below its floor is lifted to it, or its score would be lost in rounding. */
    static final double SUNK_BELOW_FLOOR = 100;

    /** An error variance below this means that the model fits the values exactly. */
    static final double SMALLEST_ERROR = 1e-12;

    /** From this ratio of a variance to the error's, the inverse's rounding shows in a studentized residual. */
    static final double RATIO_FOR_SOLVED_LEVERAGES = 1e8;

    /** A pivot of the information below this share of its diagonal is rounding: the variance cannot be told apart. */
    static final double SINGULAR_BELOW = 1e-9;

    // Other peaks.

    /** With up to so many residual degrees of freedom the likelihood often has several peaks. */
    static final int FEW_DF = 60;

    /** Further starts take each variance in turn nearly to zero, where other peaks lie. */
    static final double START_FAR_BELOW = 1e-3;

    /** And they let each in turn dwarf the others. */
    static final double START_FAR_ABOVE = 1e2;

    /** Another peak wins only by a deviance that is not rounding, so that equal peaks give the first. */
    static final double HIGHER_PEAK = 1e-4;

    /** A peak that converged may be this much worse than one that did not, and still win. */
    static final double SURER_PEAK = 1e-2;

    /** A climb that is this near below a known peak, and expects to rise no more than this, ends there. */
    static final double SAME_PEAK = 0.3;

    /** Unless one of its correlations differs by this much: that is what a field's peaks differ in. */
    static final double SAME_CORRELATION = 0.03;

    // The information.

    /** The work, in arithmetic operations, up to which extra solutions are not worth saving. */
    static final double CHEAP = 5e7;

    /** From this work, the solutions for the information take long enough to be shared among the cores. */
    static final double WORTH_SHARING = 3e8;

    /** With more plots, average information is as good as observed for standard errors. */
    static final int FEW_PLOTS = 1000;

    /** The relative step of a central difference of the score, whose own error is then a millionth. */
    static final double DIFFERENCE_STEP = 1e-3;

    /** Past this ratio of a variance to the error's, the score has too few digits to take differences of. */
    static final double SMOOTH_RATIO = 1e7;

    /** The same with several error variances, where the degrees of freedom of only one follow exactly from the rest. */
    static final double SMOOTH_RATIO_OF_GROUPS = 1e5;

    private Tolerances() {}
}
