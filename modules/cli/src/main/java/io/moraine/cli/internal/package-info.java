/** The command line. Its commands and options are the contract; these classes are not API. */
@NullMarked
package io.moraine.cli.internal;

import org.jspecify.annotations.NullMarked;
