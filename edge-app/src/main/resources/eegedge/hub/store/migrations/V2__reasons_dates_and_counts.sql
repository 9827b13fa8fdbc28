-- Each is null, empty or 0 for a device that does not send it.
ALTER TABLE summary ADD COLUMN method TEXT;
ALTER TABLE summary ADD COLUMN wear_number BIGINT;
-- 1 if the device could not vouch for its clock.
ALTER TABLE summary ADD COLUMN date_unsure INTEGER;
-- The reasons for the null figures, in the order of their columns and joined by commas.
ALTER TABLE summary ADD COLUMN why_not TEXT;
ALTER TABLE summary ADD COLUMN arrived BIGINT;

-- How many messages of each topic the device says that the broker took.
ALTER TABLE stream ADD COLUMN stated_frames BIGINT NOT NULL DEFAULT 0;
ALTER TABLE stream ADD COLUMN stated_features BIGINT NOT NULL DEFAULT 0;
ALTER TABLE stream ADD COLUMN stated_events BIGINT NOT NULL DEFAULT 0;
-- When the hub learned of those.
ALTER TABLE stream ADD COLUMN stated_at BIGINT NOT NULL DEFAULT 0;

-- When a hub first subscribed for this store. What the broker took before then is not missing.
ALTER TABLE store ADD COLUMN listening_since BIGINT;

ALTER TABLE erased ADD COLUMN erased_at BIGINT NOT NULL DEFAULT 0;
ALTER TABLE erased ADD COLUMN under_way INTEGER NOT NULL DEFAULT 0;

-- Rises with each change to what is held for the device, so that a reader knows what it need not read again.
ALTER TABLE device ADD COLUMN changes BIGINT NOT NULL DEFAULT 0;
