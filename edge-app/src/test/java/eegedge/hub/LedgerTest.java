package eegedge.hub;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import eegedge.hub.messages.internal.Incoming;
import eegedge.hub.terminal.internal.Counts;
import eegedge.hub.terminal.internal.Ledger;
import eegedge.hub.terminal.internal.SeqSet;
import eegedge.hub.view.internal.AlphaTable;
import eegedge.hub.watch.internal.DeviceTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class LedgerTest {
    private final List<String> notes = new ArrayList<>();
    private final Ledger ledger = new Ledger(false, notes::add);

    @Test
    void lostMessagesAreToldFromSamplesThatTheDeviceLost() {
        frame("s", 40, 5_000_000_000L);
        frame("s", 41, 5_000_000_002L);
        frame("s", 41, 5_000_000_002L);
        frame("s", 42, 5_000_000_104L);
        frame("s", 46, 5_000_000_112L);
        frame("s", 44, 5_000_000_108L);
        frame("next", 0, 0);
        Counts counts = ledger.total();
        assertThat(List.of(counts.frames, counts.samples, counts.duplicates, counts.missingMessages))
                .containsExactly(6L, 12L, 1L, 2L);
        assertThat(List.of(counts.deviceGaps, counts.deviceGapSamples)).containsExactly(1L, 100L);
        assertThat(notes)
                .containsExactly(
                        "d: gap at the device: 100 samples lost from sample 5000000004",
                        "d: gap in delivery: 3 frames messages missing, seq 43 to 45 of stream s");
    }

    @Test
    void whatIsLeftOutOnPurposeIsNoLossButAGapWithinItIs() {
        String resumed = "{'v':1,'stream':'s','seq':1,'first_sample':9002,'left_out':%d,'rate':250,'uv':[[1]]}";
        frame("s", 0, 0);
        accept("frames", resumed.replace("%d", "9000"));
        assertThat(ledger.total().deviceGaps).isZero();

        accept("meta", "{'v':1,'stream':'t','channels':['O1'],'sends':{'frames':'worn'}}");
        frame("t", 0, 0);
        accept("events", "{'v':1,'stream':'t','seq':0,'first_sample':50,'kind':'gap','samples':7}");
        accept("frames", resumed.replace("%d", "8993").replace("'s'", "'t'"));
        Counts counts = ledger.total();
        assertThat(List.of(counts.missingMessages, counts.deviceGaps, counts.deviceGapSamples))
                .containsExactly(0L, 1L, 7L);
    }

    @Test
    void aStreamSeenFromItsBeginningMustStartAtZero() {
        accept("meta", "{'v':1,'stream':'s','channels':['O1']}");
        frame("s", 7, 14);
        accept("events", "{'v':1,'stream':'s','seq':0,'first_sample':0,'kind':'dropped','first_seq':0,'last_seq':4}");
        assertThat(ledger.total().missingMessages).isEqualTo(7);
        assertThat(ledger.total().droppedByDevice).isEqualTo(5);
    }

    @Test
    void aMetaRepeatedAtAReconnectionIsNoBeginning() {
        accept("meta", "{'v':1,'stream':'s','channels':['O1'],'repeat':true}");
        frame("s", 500_000, 1_000_000);
        assertThat(ledger.total().missingMessages).isZero();

        accept("meta", "{'v':1,'stream':'next','channels':['O1'],'repeat':true}");
        accept("meta", "{'v':1,'stream':'next','channels':['O1']}");
        frame("next", 3, 6);
        assertThat(ledger.total().missingMessages).isEqualTo(3);
    }

    @Test
    void seqSetsAgreeWithAPlainSet() {
        Random random = new Random(5);
        SeqSet runs = new SeqSet(false);
        TreeSet<Long> plain = new TreeSet<>();
        for (int i = 0; i < 20_000; i++) {
            long seq = 2L * i + random.nextInt(30);
            assertThat(runs.add(seq)).isEqualTo(plain.add(seq));
            assertThat(runs.missing()).isEqualTo(plain.last() - plain.first() + 1 - plain.size());
        }
    }

    @Test
    void malformedMessagesAreCountedAndLeaveNoTrace() {
        String head = "{'v':1,'stream':'s','seq':0,'first_sample':0,'rate':250,";
        List<String> bad = List.of(
                "not json",
                " ",
                "null",
                "[".repeat(100_000),
                "{'v':2}",
                head + "'uv':[[1],[1,2]]}",
                head + "'uv':[['1']]}",
                head + "'uv':[[1e999]]}",
                head + "'uv':[]}",
                head + "'uv':[[1]]} {}",
                head.replace("'seq':0", "'seq':-1") + "'uv':[[1]]}",
                head.replace("'seq':0", "'seq':99999999999999999999") + "'uv':[[1]]}");
        bad.forEach(payload -> accept("frames", payload));
        assertThat(ledger.malformed()).isEqualTo(bad.size());
        assertThat(ledger.devices()).isEmpty();
    }

    @Test
    void networkTextNeverBecomesAControlCode() {
        String evil = "\\u001b[2J\\u009b\\n\\u202e";
        ledger.accept("eeg/\033]0;x\007/status", bytes("{'v':1,'state':'" + evil + "','detail':'" + evil + "'}"));
        ledger.accept("eeg/\033[H/status", bytes("?"));
        accept(
                "events",
                "{'v':1,'stream':'s','seq':0,'first_sample':0,'kind':'" + evil + "','" + evil + "':'" + evil + "'}");
        Incoming features = accept(
                "features",
                "{'v':1,'stream':'s','seq':0,'first_sample':0,'channels':[{'name':'" + evil + "','quality':'bad',"
                        + "'reasons':['" + evil + "']}]}");
        List<String> shown = new ArrayList<>(notes);
        shown.addAll(DeviceTable.rows(ledger, 10));
        shown.add(DeviceTable.json(ledger));
        shown.add(AlphaTable.line(features.body()));
        AlphaTable.rows(features.body()).forEach(row -> shown.add(row.replaceAll("\033\\[\\d+m", "")));
        assertThat(shown).hasSize(11).allSatisfy(line -> assertThat(line).doesNotContainPattern("\\p{C}"));
    }

    private void frame(String stream, long seq, long firstSample) {
        accept(
                "frames",
                "{'v':1,'stream':'" + stream + "','seq':" + seq + ",'first_sample':" + firstSample
                        + ",'rate':250,'uv':[[1.5,null]],'later':{}}");
    }

    private Incoming accept(String topic, String json) {
        return ledger.accept("eeg/d/" + topic, bytes(json));
    }

    private static byte[] bytes(String json) {
        return json.replace('\'', '"').getBytes(UTF_8);
    }
}
