/** Lee's L. */
@NullMarked
package io.moraine.analysis.internal.method.lee;

import org.jspecify.annotations.NullMarked;
