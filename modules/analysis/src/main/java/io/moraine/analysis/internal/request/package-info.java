/** Options: named, described and validated once, for the library, the command line and the plugin. Not API. */
@NullMarked
package io.moraine.analysis.internal.request;

import org.jspecify.annotations.NullMarked;
