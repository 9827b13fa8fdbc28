/** What the service asks of Linux and systemd. */
@NullMarked
package eegedge.os;

import org.jspecify.annotations.NullMarked;
