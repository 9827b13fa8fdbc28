/** Self-contained HTML reports, and the styles and plotting code that they share with the live page. */
@NullMarked
package eegedge.report;

import org.jspecify.annotations.NullMarked;
