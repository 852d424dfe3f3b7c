package org.furrow.sheets;

/** Cells of one column that are merged into one. Rows are numbered from 1, and columns from 0. */
record MergedCells(int firstRow, int lastRow, int column) {}
