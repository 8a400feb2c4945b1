/** What a result has to show, as data. Drawing is left to cartography. Not API. */
@NullMarked
package io.moraine.analysis.internal.view;

import org.jspecify.annotations.NullMarked;
