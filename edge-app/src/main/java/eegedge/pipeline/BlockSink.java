package eegedge.pipeline;

import eegedge.frontend.SampleBlock;

/** The next step of the chain. */
interface BlockSink {
    /** Takes samples that follow on from the last. It may add to their flags. */
    void accept(SampleBlock block);

    /** Ends a run of consecutive samples: gives out what is held back, and prepares for a new run. */
    void flush();
}
