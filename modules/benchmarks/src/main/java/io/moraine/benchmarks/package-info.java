/** Measures the kernels with JMH, and whole jobs beside other programs. Not shipped. */
@NullMarked
package io.moraine.benchmarks;

import org.jspecify.annotations.NullMarked;
