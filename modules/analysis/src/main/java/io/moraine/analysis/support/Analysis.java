package io.moraine.analysis.support;

/**
 * One run of a method, in three steps: its constructor computes, then it adds attributes, then it describes.
 *
 * @param <S> the record of its global statistics, whose components are the keys of its JSON
 */
public interface Analysis<S> {
    /** Nothing, for a method whose product is a table. */
    default void addAttributes() {}

    Outcome<S> describe();
}
