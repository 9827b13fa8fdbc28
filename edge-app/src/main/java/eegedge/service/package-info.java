/** The running service: an acquisition thread, a ring, and a processing thread that feeds the outputs. */
@NullMarked
package eegedge.service;

import org.jspecify.annotations.NullMarked;
