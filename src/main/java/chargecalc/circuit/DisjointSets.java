package chargecalc.circuit;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Numbered things, of which any two can be declared the same: points on a wire, or nets that a link joins. */
public final class DisjointSets {
    private int[] parents;
    private int size;

    public DisjointSets(int size) {
        this.size = size;
        parents = IntStream.range(0, size + 16).toArray();
    }

    public int add() {
        if (size == parents.length) {
            parents = Arrays.copyOf(parents, 2 * size);
        }
        parents[size] = size;
        return size++;
    }

    /** The second's root stands for both. */
    public void join(int first, int second) {
        parents[root(first)] = root(second);
    }

    public int root(int member) {
        int root = member;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
