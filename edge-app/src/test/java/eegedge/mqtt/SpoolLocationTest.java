package eegedge.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import eegedge.config.CommonKeys;
import eegedge.config.Config;
import eegedge.mqtt.client.BrokerAddress;
import java.util.List;
import org.junit.jupiter.api.Test;

class SpoolLocationTest {
    @Test
    void simulatedDataIsKeptApart() {
        BrokerAddress one = new BrokerAddress("tcp", "127.0.0.1", 1, "");
        BrokerAddress other = new BrokerAddress("tcp", "127.0.0.1", 2, "");
        Config real = Config.DEFAULTS;
        Config sim = real.with(CommonKeys.SOURCE, "sim");
        assertThat(SpoolLocation.of(real, one)).isEqualTo(SpoolLocation.of(real, other));
        assertThat(List.of(
                        SpoolLocation.of(real, one),
                        SpoolLocation.of(real.with(CommonKeys.DEVICE, "second"), one),
                        SpoolLocation.of(sim, one),
                        SpoolLocation.of(sim, other)))
                .doesNotHaveDuplicates();
    }
}
