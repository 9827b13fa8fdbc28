package eegedge.cyton;

import eegedge.error.DeviceException;
import eegedge.error.InputException;
import eegedge.frontend.Channel;
import eegedge.frontend.Flags;
import eegedge.frontend.FrontEnd;
import eegedge.frontend.InputMode;
import eegedge.frontend.SampleSink;
import eegedge.frontend.StreamFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An OpenBCI Cyton, with or without a Daisy, on a serial port. */
public final class CytonFrontEnd implements FrontEnd {
    public static final String NAME = "cyton";
    /** Each of its samples is the mean of two that the chips took at 250 Hz. */
    public static final String DAISY_NAME = "cyton-daisy";

    private static final int BAUD = 115_200;
    private static final double PACKET_RATE_HZ = 250;
    private static final double SERIES_OHMS = 2200;
    private static final List<Integer> GAINS_BY_CODE = List.of(1, 2, 4, 6, 8, 12, 24);
    static final String CHANNEL_LETTERS = "12345678QWERTYUI";
    /** The digits of an input's setting: powered down, gain, source, in the bias average, SRB2, SRB1. */
    private static final String DEFAULT_SETTING = "060110";
    /** An open input that stayed in the bias average would spoil the others. */
    private static final String POWERED_DOWN = "161000";

    private static final Pattern CHIP_ID = Pattern.compile("ADS1299 Device ID: *(?:0x)?(\\p{XDigit}{1,2})");
    private static final int ID_MASK = 0x1F;
    private static final int EIGHT_CHANNEL_ID = 0x1E;

    private final CytonSettings settings;
    private final CytonCounters counters = new CytonCounters();
    private final byte[] chunk = new byte[4096];
    /** What each input is set to on the board, so that only changes cross the radio. */
    private final String[] boardSettings = new String[CHANNEL_LETTERS.length()];

    private @Nullable SerialLine line;
    private @Nullable CommandLink commands;
    private @Nullable StreamDecoder decoder;
    private List<Channel> channels = List.of();
    private List<Integer> inputs = List.of();
    private boolean daisy;
    private boolean currentOn;

    public CytonFrontEnd(CytonSettings settings) {
        this.settings = settings;
    }

    @Override
    public StreamFormat open() {
        close();
        line = SerialLine.open(settings.port(), BAUD, "the Cyton's dongle", CommandLink.STOP);
        commands = new CommandLink(line, settings.port());
        try {
            return setUp(commands);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private StreamFormat setUp(CommandLink link) {
        link.stop(); // Opening the port does not reset the board, which may still be streaming.
        String banner = link.reset();
        checkChips(banner);
        Arrays.fill(boardSettings, DEFAULT_SETTING);
        currentOn = false;
        daisy = banner.contains("On Daisy");
        if (daisy && !settings.useDaisy()) {
            link.removeDaisy();
            daisy = false;
        }
        inputs = chosenInputs(daisy);
        StreamFormat format = formatWith(daisy);
        channels = format.channels();
        return format;
    }

    /** What {@link #open} gives for a board with or without a Daisy fitted. It does not touch the port. */
    public StreamFormat formatWith(boolean daisyFitted) {
        boolean withDaisy = daisyFitted && settings.useDaisy();
        List<Channel> chosen = settings.channels().apply(chosenInputs(withDaisy));
        for (Channel channel : chosen) {
            if (channel.gain() == null || !GAINS_BY_CODE.contains(channel.gain())) {
                throw new InputException("the gain of " + channel.name() + " must be one of " + GAINS_BY_CODE);
            }
        }
        return withDaisy
                ? new StreamFormat(DAISY_NAME, PACKET_RATE_HZ / 2, chosen)
                : new StreamFormat(NAME, PACKET_RATE_HZ, chosen);
    }

    private List<Integer> chosenInputs(boolean withDaisy) {
        List<Integer> all =
                IntStream.rangeClosed(1, boardInputs(withDaisy)).boxed().toList();
        List<Integer> chosen = settings.inputs();
        if (!all.containsAll(chosen) || Set.copyOf(chosen).size() < chosen.size()) {
            throw new InputException("ads1299.inputs is " + chosen + "; list each of this Cyton's inputs, 1 to "
                    + all.size() + ", at most once");
        }
        return chosen.isEmpty() ? all : chosen;
    }

    private static int boardInputs(boolean withDaisy) {
        return withDaisy ? 2 * Packet.CHANNELS : Packet.CHANNELS;
    }

    private static void checkChips(String banner) {
        for (Matcher id = CHIP_ID.matcher(banner); id.find(); ) {
            if ((Integer.parseInt(id.group(1), 16) & ID_MASK) != EIGHT_CHANNEL_ID) {
                throw new DeviceException("the Cyton's ADS1299 reports ID " + id.group(1) + ", not 3E; charge the"
                        + " battery, and switch the board off and on");
            }
        }
    }

    @Override
    public void start(InputMode mode) {
        CommandLink link = Objects.requireNonNull(commands, "not open");
        if (decoder != null) {
            link.stop(); // While it streams, the board acknowledges nothing.
            decoder = null;
        }
        if (mode == InputMode.TEST_SIGNAL) {
            link.send("-"); // Starts the chip's slow square wave, and changes every channel's input.
            Arrays.fill(boardSettings, "");
        }
        boolean current = mode == InputMode.IMPEDANCE;
        boolean switchCurrent = current != currentOn;
        currentOn |= current;
        for (int input = 0; input < boardInputs(daisy); input++) {
            char letter = CHANNEL_LETTERS.charAt(input);
            int channel = inputs.indexOf(input + 1);
            String wanted = channel < 0 ? POWERED_DOWN : setting(channels.get(channel), mode);
            if (!wanted.equals(boardSettings[input])) {
                link.set("x" + letter + wanted + "X");
                boardSettings[input] = wanted;
            }
            if (switchCurrent && channel >= 0) {
                link.set("z" + letter + (current ? "01Z" : "00Z")); // With SRB2 the electrode is the N input.
            }
        }
        currentOn = current;
        int[] fromZero = inputs.stream().mapToInt(number -> number - 1).toArray();
        decoder = new StreamDecoder(daisy, fromZero, mode == InputMode.ELECTRODES ? 0 : Flags.TEST_MODE, counters);
        link.startStream();
    }

    private static String setting(Channel channel, InputMode mode) {
        return "0" + GAINS_BY_CODE.indexOf(channel.gain()) + inputCode(mode) + "110";
    }

    private static String inputCode(InputMode mode) {
        return switch (mode) {
            case ELECTRODES, IMPEDANCE -> "0";
            case SHORTED -> "1";
            case TEST_SIGNAL -> "5";
        };
    }

    @Override
    public int read(SampleSink sink) {
        StreamDecoder run = Objects.requireNonNull(decoder, "not started");
        int count;
        try {
            count = Objects.requireNonNull(line).read(chunk);
        } catch (DeviceException unplugged) {
            run.flush(sink);
            throw unplugged;
        }
        return run.decode(chunk, count, System.nanoTime(), sink);
    }

    @Override
    public void close() {
        if (line == null || commands == null) {
            return;
        }
        try {
            if (decoder != null) {
                commands.stop(); // Waits for quiet: closing at once can cut off the command.
            }
            if (currentOn) {
                commands.send("d"); // No current is left flowing through the wearer.
            }
        } catch (DeviceException unreachable) {
            // The next open stops and resets the board.
        } finally {
            line.close();
            line = null;
            commands = null;
            decoder = null;
        }
    }

    @Override
    public double seriesOhms() {
        return SERIES_OHMS;
    }

    @Override
    public Map<String, Long> counters() {
        return counters.byName();
    }
}
