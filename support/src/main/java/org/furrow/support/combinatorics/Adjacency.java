package org.furrow.support.combinatorics;

import java.util.ArrayList;
import java.util.List;

/** A graph on vertices that are counted from 0. */
@FunctionalInterface
public interface Adjacency {
    /** Whether an edge joins two different vertices. */
    boolean meet(int i, int j);

    /** The edges in rising order, each as its two vertices counted from 1. */
    default List<List<Integer>> edges(int vertices) {
        List<List<Integer>> edges = new ArrayList<>();
        for (int i = 0; i < vertices; i++) {
            for (int j = i + 1; j < vertices; j++) {
                if (meet(i, j)) {
                    edges.add(List.of(i + 1, j + 1));
                }
            }
        }
        return edges;
    }
}
