-- Each is null, empty or 0 for a device that does not send it.
ALTER TABLE summary ADD COLUMN method TEXT;
ALTER TABLE summary ADD COLUMN wear_number BIGINT;
-- 1 if the device could not vouch for its clock.
ALTER TABLE summary ADD COLUMN date_unsure INTEGER;
-- The reasons for the null figures, in the order of their columns and joined by commas.
ALTER TABLE summary ADD COLUMN why_not TEXT;
