/**
 * Features held by column, which readers make, analyses extend and writers take. Users see them as GeoTools
 * collections; these classes are not promised to them.
 */
@NullMarked
package io.moraine.layer.support;

import org.jspecify.annotations.NullMarked;
