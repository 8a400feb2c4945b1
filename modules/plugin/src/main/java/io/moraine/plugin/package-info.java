/** The analyses as GeoTools processes. Their names, inputs and outputs are the contract. */
@NullMarked
package io.moraine.plugin;

import org.jspecify.annotations.NullMarked;
