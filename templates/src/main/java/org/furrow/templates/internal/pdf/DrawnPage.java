package org.furrow.templates.internal.pdf;

import com.google.common.io.ByteSource;
import java.util.BitSet;
import java.util.Map;

/** A finished {@link PageDrawing}: its size in millimetres, its deflated operators, and the characters of each font. */
public final class DrawnPage {
    final double width;
    final double height;
    final ByteSource operators;
    final Map<FontFile, BitSet> characters;

    DrawnPage(double width, double height, ByteSource operators, Map<FontFile, BitSet> characters) {
        this.width = width;
        this.height = height;
        this.operators = operators;
        this.characters = characters;
    }
}
