package org.kerf.numerics;

/** Numbers that are joined into sets, each led by its smallest. */
public final class Partition {
    private final int[] leaders;

    public Partition(int count) {
        leaders = new int[count];
        for (int member = 0; member < count; member++) {
            leaders[member] = member;
        }
    }

    public void join(int one, int other) {
        int first = leader(one);
        int second = leader(other);
        leaders[Math.max(first, second)] = Math.min(first, second);
    }

    public int leader(int member) {
        int current = member;
        while (leaders[current] != current) {
            leaders[current] = leaders[leaders[current]];
            current = leaders[current];
        }
        return current;
    }

    /** For each member the number of its set, counted from 0 in the order of the leaders. */
    public int[] numbers() {
        int[] numbers = new int[leaders.length];
        int count = 0;
        for (int member = 0; member < numbers.length; member++) {
            numbers[member] = leader(member) == member ? count++ : numbers[leader(member)];
        }
        return numbers;
    }
}
