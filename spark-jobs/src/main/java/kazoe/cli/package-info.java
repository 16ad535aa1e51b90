/** The command line: each command parses its arguments, calls the library, and prints. */
@NullMarked
package kazoe.cli;

import org.jspecify.annotations.NullMarked;
