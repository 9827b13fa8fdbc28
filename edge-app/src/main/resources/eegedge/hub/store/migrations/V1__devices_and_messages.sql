-- Never edit a migration that has been released: add the next one.
-- Times are epoch milliseconds. A column t is as the device sent it; clock_step has the corrections.

CREATE TABLE store (id TEXT NOT NULL);
INSERT INTO store VALUES ('${storeId}');

CREATE TABLE device (
    name TEXT PRIMARY KEY,
    first_heard BIGINT NOT NULL,
    heard BIGINT NOT NULL,
    status TEXT,
    health TEXT
);

-- Keeps the broker's retained messages from bringing an erased device back.
CREATE TABLE erased (name_sha256 TEXT PRIMARY KEY);

CREATE TABLE stream (
    id ${identity},
    device TEXT NOT NULL,
    name TEXT NOT NULL,
    meta TEXT,
    -- 1 if the hub was listening at the stream's start, and so expects seq 0.
    begun INTEGER NOT NULL DEFAULT 0,
    UNIQUE (device, name)
);

-- What has been received of each topic, expired messages included. The topic 'summaries' is a part of 'events'.
-- Every message changes its tally, so this one reference keeps the large tables from gaining orphans.
CREATE TABLE tally (
    stream BIGINT NOT NULL REFERENCES stream (id) ON DELETE CASCADE,
    topic TEXT NOT NULL,
    received BIGINT NOT NULL,
    first_seq BIGINT NOT NULL,
    first_sample BIGINT NOT NULL,
    first_t BIGINT NOT NULL,
    last_seq BIGINT NOT NULL,
    last_sample BIGINT NOT NULL,
    -- Where the last message ends.
    last_t BIGINT NOT NULL,
    heard BIGINT NOT NULL,
    expired_below BIGINT NOT NULL DEFAULT 0,
    PRIMARY KEY (stream, topic)
);

CREATE TABLE frame (
    stream BIGINT NOT NULL,
    seq BIGINT NOT NULL,
    first_sample BIGINT NOT NULL,
    t BIGINT NOT NULL,
    aged_from BIGINT NOT NULL,
    body ${bytes} NOT NULL,
    PRIMARY KEY (stream, seq)
);
CREATE INDEX frame_time ON frame (stream, t);

CREATE TABLE feature (
    stream BIGINT NOT NULL,
    seq BIGINT NOT NULL,
    first_sample BIGINT NOT NULL,
    t BIGINT NOT NULL,
    aged_from BIGINT NOT NULL,
    body ${bytes} NOT NULL,
    PRIMARY KEY (stream, seq)
);
CREATE INDEX feature_time ON feature (stream, t);

CREATE TABLE event (
    stream BIGINT NOT NULL,
    seq BIGINT NOT NULL,
    first_sample BIGINT NOT NULL,
    t BIGINT NOT NULL,
    aged_from BIGINT NOT NULL,
    body TEXT NOT NULL,
    kind TEXT NOT NULL,
    PRIMARY KEY (stream, seq)
);
CREATE INDEX event_time ON event (stream, t);
CREATE INDEX event_kind ON event (stream, kind, seq);

-- The steps of the wall clock. Each corrects the messages of its stream with a lower first_sample.
CREATE TABLE clock_step (
    stream BIGINT NOT NULL,
    seq BIGINT NOT NULL,
    first_sample BIGINT NOT NULL,
    step_ms BIGINT NOT NULL,
    PRIMARY KEY (stream, seq)
);

-- The figures that the page draws, for each channel of each summary event.
CREATE TABLE summary (
    stream BIGINT NOT NULL,
    seq BIGINT NOT NULL,
    first_sample BIGINT NOT NULL,
    t BIGINT NOT NULL,
    channel TEXT NOT NULL,
    cause TEXT NOT NULL,
    duration_s DOUBLE PRECISION,
    usable_s DOUBLE PRECISION,
    dominant_hz DOUBLE PRECISION,
    dominant_hz_low DOUBLE PRECISION,
    dominant_hz_high DOUBLE PRECISION,
    alpha_uv2 DOUBLE PRECISION,
    alpha_uv2_low DOUBLE PRECISION,
    alpha_uv2_high DOUBLE PRECISION,
    alpha_rel DOUBLE PRECISION,
    alpha_rel_low DOUBLE PRECISION,
    alpha_rel_high DOUBLE PRECISION,
    theta_alpha_ratio DOUBLE PRECISION,
    theta_alpha_ratio_low DOUBLE PRECISION,
    theta_alpha_ratio_high DOUBLE PRECISION,
    aperiodic_exponent DOUBLE PRECISION,
    aperiodic_exponent_low DOUBLE PRECISION,
    aperiodic_exponent_high DOUBLE PRECISION,
    asymmetry DOUBLE PRECISION,
    asymmetry_low DOUBLE PRECISION,
    asymmetry_high DOUBLE PRECISION,
    alpha_reactivity DOUBLE PRECISION,
    alpha_reactivity_low DOUBLE PRECISION,
    alpha_reactivity_high DOUBLE PRECISION,
    PRIMARY KEY (stream, channel, seq)
);
