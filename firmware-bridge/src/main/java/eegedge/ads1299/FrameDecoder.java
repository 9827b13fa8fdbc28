package eegedge.ads1299;

import eegedge.frontend.Flags;
import java.util.Arrays;

/**
 * Decodes frames and judges whether to believe them; the chip gives no checksum.
 *
 * <pre>
 * | 1100 | LOFF_STATP:8 | LOFF_STATN:8 | GPIO:4 | channel 1:24 | ... | channel n:24 |  then the chain's next chip
 * </pre>
 *
 * Samples are two's complement, most significant bit first.
 */
final class FrameDecoder {
    enum Verdict {
        GOOD,
        /** The first of a run; or all zeros or the last frame again, on so few inputs that it may be chance. */
        DOUBTFUL,
        GARBAGE,
        ZEROS,
        REPEATED
    }

    /** Noise repeats a code one time in 7 at most, so this many repeated or zero codes in a row are not chance. */
    static final int STUCK_CODES_LIMIT = 8;

    private static final int WORD_BITS = 24;
    private static final int HEADER = 0xC;
    /** One random word in 16 has the header, so after garbage a new status must show it this many times in a row. */
    private static final int HEADERS_TO_TRUST = 6;

    private static final int WILD_STEP_CODES = Frame.MAX_CODE / 64;

    private final int chips;
    private final int channelsPerChip;
    private final boolean[] used;
    private final int[] codes;
    private final int[] statuses;
    private final int[] trustedCodes;
    private final int[] trustedStatuses;
    private int leadOffMask;
    private int headersInARow;
    private int stuckCodes;
    private boolean hasTrusted;

    FrameDecoder(int chips, boolean[] used) {
        this.chips = chips;
        this.used = used;
        channelsPerChip = used.length / chips;
        codes = new int[used.length];
        trustedCodes = new int[used.length];
        statuses = new int[chips];
        trustedStatuses = new int[chips];
    }

    /** The bytes to read, with room for a spare bit between the chips of a chain. */
    int frameBytes() {
        return (chips * (channelsPerChip + 1) * WORD_BITS + (chips - 1) + 7) / 8;
    }

    void restart(int newLeadOffMask) {
        leadOffMask = newLeadOffMask;
        headersInARow = HEADERS_TO_TRUST;
        stuckCodes = 0;
        hasTrusted = false;
    }

    /** Fills the frame's codes and flags if the verdict is good or doubtful. */
    Verdict decode(byte[] bytes, Frame frame) {
        // The datasheet leaves open whether a bit separates chained chips. Only one reading can fit the headers.
        if (!unpack(bytes, 0) && !(chips > 1 && unpack(bytes, 1))) {
            headersInARow = 0;
            return word(bytes, 0) == 0 ? Verdict.ZEROS : Verdict.GARBAGE;
        }
        headersInARow = Math.min(headersInARow + 1, HEADERS_TO_TRUST);
        boolean statusChanged = !hasTrusted || !Arrays.equals(statuses, trustedStatuses);
        if (statusChanged && headersInARow < HEADERS_TO_TRUST) {
            return Verdict.GARBAGE;
        }
        Verdict verdict = judgeCodes();
        if (verdict == Verdict.GOOD || verdict == Verdict.DOUBTFUL) {
            // Either the reference electrode has come off, or this is the first frame of garbage.
            accept(frame, hasTrusted && statusChanged && mostInputsLeapt() ? Flags.LEAD_OFF : 0);
        }
        return verdict;
    }

    private boolean unpack(byte[] bytes, int bitsBetweenChips) {
        int bit = 0;
        for (int chip = 0; chip < chips; chip++) {
            statuses[chip] = word(bytes, bit);
            if (((statuses[chip] >> 20) & 0xF) != HEADER) {
                return false;
            }
            for (int channel = 0; channel < channelsPerChip; channel++) {
                bit += WORD_BITS;
                codes[chip * channelsPerChip + channel] = word(bytes, bit);
            }
            bit += WORD_BITS + bitsBetweenChips;
        }
        return true;
    }

    private Verdict judgeCodes() {
        int live = 0;
        int zeros = 0;
        boolean same = hasTrusted;
        for (int input = 0; input < codes.length; input++) {
            if (used[input] && !isRailed(codes[input])) {
                live++;
                zeros += codes[input] == 0 ? 1 : 0;
            }
            same &= codes[input] == trustedCodes[input];
        }
        boolean allZero = zeros == live;
        if (live == 0 || !(same || allZero)) {
            stuckCodes = 0;
            return hasTrusted ? Verdict.GOOD : Verdict.DOUBTFUL;
        }
        stuckCodes = Math.min(stuckCodes + live, STUCK_CODES_LIMIT);
        if (stuckCodes < STUCK_CODES_LIMIT) {
            return Verdict.DOUBTFUL;
        }
        return allZero ? Verdict.ZEROS : Verdict.REPEATED;
    }

    private boolean mostInputsLeapt() {
        int balance = 0;
        for (int input = 0; input < codes.length; input++) {
            if (used[input]) {
                balance += Math.abs(codes[input] - trustedCodes[input]) > WILD_STEP_CODES ? 1 : -1;
            }
        }
        return balance > 0;
    }

    private void accept(Frame frame, int commonFlags) {
        for (int chip = 0; chip < chips; chip++) {
            int sides = (statuses[chip] >> 4) & leadOffMask;
            int off = sides | (sides >> 8);
            for (int channel = 0; channel < channelsPerChip; channel++) {
                int input = chip * channelsPerChip + channel;
                frame.flags[input] = commonFlags
                        | (((off >> channel) & 1) != 0 ? Flags.LEAD_OFF : 0)
                        | (isRailed(codes[input]) ? Flags.RAILED : 0);
            }
        }
        System.arraycopy(codes, 0, frame.codes, 0, codes.length);
        System.arraycopy(codes, 0, trustedCodes, 0, codes.length);
        System.arraycopy(statuses, 0, trustedStatuses, 0, chips);
        hasTrusted = true;
    }

    private static boolean isRailed(int code) {
        return code == Frame.MAX_CODE || code == Frame.MIN_CODE;
    }

    /** The 24 bits from this bit on, with their sign extended. */
    private static int word(byte[] bytes, int bit) {
        int at = bit >> 3;
        int shift = bit & 7;
        int bits = (bytes[at] << 24) | ((bytes[at + 1] & 0xFF) << 16) | ((bytes[at + 2] & 0xFF) << 8);
        if (shift != 0) {
            bits = (bits | (bytes[at + 3] & 0xFF)) << shift;
        }
        return bits >> 8;
    }
}
