CREATE TABLE person (
    id ${identity},
    code TEXT NOT NULL,
    label TEXT NOT NULL,
    zone TEXT NOT NULL,
    schedule TEXT NOT NULL
);
CREATE UNIQUE INDEX person_code ON person (LOWER(code));

-- One without a person is the time of someone who was erased. What still arrives of it is deleted too.
CREATE TABLE assignment (
    id ${identity},
    person BIGINT REFERENCES person (id) ON DELETE SET NULL,
    device TEXT NOT NULL,
    from_t BIGINT NOT NULL,
    to_t BIGINT NOT NULL
);
CREATE INDEX assignment_person ON assignment (person);
CREATE INDEX assignment_device ON assignment (device);

CREATE TABLE retired (device TEXT PRIMARY KEY);

CREATE TABLE note (
    id ${identity},
    person BIGINT NOT NULL REFERENCES person (id) ON DELETE CASCADE,
    t BIGINT NOT NULL,
    body TEXT NOT NULL,
    author TEXT NOT NULL
);
CREATE INDEX note_person ON note (person);

-- What a carer has said of a wear. The messages themselves are never changed.
CREATE TABLE amendment (
    stream BIGINT NOT NULL REFERENCES stream (id) ON DELETE CASCADE,
    from_sample BIGINT NOT NULL,
    to_sample BIGINT NOT NULL,
    left_out INTEGER NOT NULL,
    -- Null while the date is the device's own.
    shift_ms BIGINT,
    reason TEXT NOT NULL,
    author TEXT NOT NULL,
    PRIMARY KEY (stream, from_sample)
);

-- What the morning list needs of a person's wears. It is worked out again whenever its version is not the present one.
CREATE TABLE outlook (
    person BIGINT PRIMARY KEY REFERENCES person (id) ON DELETE CASCADE,
    version TEXT NOT NULL,
    body TEXT NOT NULL
);

-- A removed login stays without a hash, so that removing the last one does not open the hub to everyone.
CREATE TABLE login (name TEXT PRIMARY KEY, role TEXT NOT NULL, password_hash TEXT);
CREATE TABLE session (
    token_sha256 TEXT PRIMARY KEY,
    login TEXT NOT NULL REFERENCES login (name),
    expires BIGINT NOT NULL
);

CREATE TABLE audit (
    id ${identity},
    t BIGINT NOT NULL,
    who TEXT NOT NULL,
    action TEXT NOT NULL,
    subject TEXT NOT NULL,
    detail TEXT NOT NULL
);

-- For each way of sending the digest: the last day that it went, and when a hub last set about sending it.
CREATE TABLE digest (way TEXT PRIMARY KEY, sent_day TEXT NOT NULL, tried BIGINT NOT NULL, problem TEXT NOT NULL);

-- Rises with each change to the device's wears, their dates or their summaries.
ALTER TABLE device ADD COLUMN results BIGINT NOT NULL DEFAULT 0;
ALTER TABLE device ADD COLUMN complaint TEXT;
ALTER TABLE device ADD COLUMN complained_at BIGINT NOT NULL DEFAULT 0;

-- 0 until an event has come, then 1 while nothing vouches for the stream's clock, and 2 once something has.
ALTER TABLE stream ADD COLUMN clock INTEGER NOT NULL DEFAULT 0;
UPDATE stream SET clock = COALESCE((
    SELECT CASE WHEN body LIKE '%"clock_synced":false%' AND body NOT LIKE '%"date_unsure":false%' THEN 1 ELSE 2 END
    FROM event WHERE event.stream = stream.id ORDER BY seq DESC LIMIT 1), 0);
