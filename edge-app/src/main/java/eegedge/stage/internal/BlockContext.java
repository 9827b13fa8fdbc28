package eegedge.stage.internal;

import eegedge.stage.JointContext;

/**
 * What a {@link BlockStage} is built from.
 *
 * @param applied whether it changes the samples. If not, it books as suspected what it would have removed
 */
public record BlockContext(JointContext place, boolean applied) {}
