/** Gives a device its name and login, and erases what it holds. */
@NullMarked
package eegedge.enrol.internal;

import org.jspecify.annotations.NullMarked;
