/** Local spatial heteroscedasticity. */
@NullMarked
package io.moraine.analysis.internal.method.losh;

import org.jspecify.annotations.NullMarked;
