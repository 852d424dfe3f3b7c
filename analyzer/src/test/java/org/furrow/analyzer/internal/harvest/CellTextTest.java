package org.furrow.analyzer.internal.harvest;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CellTextTest {
    @Test
    void anUnseenCharacterBetweenSpacesLeavesOneSpaceAsInAPlan() {
        assertThat(CellText.tidy("A \u200b B")).isEqualTo("A B");
        assertThat(CellText.tidy("\ufeff A\tB ")).isEqualTo("A B");
    }
}
