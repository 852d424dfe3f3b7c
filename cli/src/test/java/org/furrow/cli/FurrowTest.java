package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FurrowTest {
    @Test
    void withoutACommandItNamesThem() {
        assertThat(Run.furrow().refusal()).contains("catalogue, plan", "--help");
    }

    @Test
    void anUnknownOptionIsNamed() {
        assertThat(Run.furrow("--colour").refusal()).contains("--colour");
    }
}
