package org.furrow.analyzer.internal.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LabelsTest {
    @Test
    void anUnseenCharacterBetweenSpacesLeavesOneSpaceAsInAPlan() {
        assertThat(Labels.tidy("A \u200b B")).isEqualTo("A B");
        assertThat(Labels.tidy("\ufeff A\tB ")).isEqualTo("A B");
    }
}
