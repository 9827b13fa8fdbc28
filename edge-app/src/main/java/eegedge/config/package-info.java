/** Typed settings, read from TOML and the command line. */
@NullMarked
package eegedge.config;

import org.jspecify.annotations.NullMarked;
