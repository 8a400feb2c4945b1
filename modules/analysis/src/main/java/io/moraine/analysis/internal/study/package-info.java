/** What methods share: the variables, tests, attributes, sentences and charts of one run. */
@NullMarked
package io.moraine.analysis.internal.study;

import org.jspecify.annotations.NullMarked;
