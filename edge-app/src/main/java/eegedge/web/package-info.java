/** The live page, /healthz and /metrics. */
@NullMarked
package eegedge.web;

import org.jspecify.annotations.NullMarked;
