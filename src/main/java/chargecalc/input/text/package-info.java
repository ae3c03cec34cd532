/** Text files as people save them, the ledger of those that were read, and TOML. */
@NullMarked
package chargecalc.input.text;

import org.jspecify.annotations.NullMarked;
