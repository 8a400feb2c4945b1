/** Features held by column, and the rules for reading their fields as numbers and keys. Not API. */
@NullMarked
package io.moraine.analysis.internal.layer;

import org.jspecify.annotations.NullMarked;
