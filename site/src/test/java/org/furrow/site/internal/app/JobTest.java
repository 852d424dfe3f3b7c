package org.furrow.site.internal.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class JobTest {
    private final Reply back = new Reply.Redirect("/plan");
    private final Job job = new Job("Making the plan", back);

    @Test
    void cancelledWorkStopsAndCannotSave() {
        job.report("searching", 0.25);
        assertThat(job.waiting("id", "").percent()).isEqualTo(25);
        job.cancel();
        assertThat(job.reply()).isCompletedWithValue(back);
        assertThatThrownBy(() -> job.report("searching", 0.5)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(job::beginSaving).isInstanceOf(CancellationException.class);
    }

    @Test
    void workThatIsSavingIsNotCalledCancelled() {
        job.beginSaving();
        job.cancel();
        assertThat(job.reply()).isNotDone();
    }
}
