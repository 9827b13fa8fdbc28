package eegedge.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eegedge.config.Config;
import eegedge.error.InputException;
import eegedge.web.internal.Access;
import org.junit.jupiter.api.Test;

/** The rules alone; nothing here listens. */
class AccessTest {
    @Test
    void anyAddressButLoopbackNeedsAToken() {
        for (String address : new String[] {"0.0.0.0", "::", "192.0.2.7"}) {
            assertThatThrownBy(() -> new Access(bound(address)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("set web.token");
        }
        for (String address : new String[] {"127.0.0.1", "localhost", "::1", "[::1]"}) {
            assertThat(new Access(bound(address)).address().isLoopbackAddress()).isTrue();
        }
        assertThatThrownBy(() -> new Access(bound(""))).hasMessageContaining("must be an IP address");
    }

    @Test
    void aWeakTokenIsRefusedWithoutBeingPrinted() {
        assertThatThrownBy(() -> new Access(Config.DEFAULTS.with(WebKeys.TOKEN, "hunter2")))
                .hasMessageContaining("16 to 256")
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void onlyThisDevicesNamesAreAnswered() {
        Access local = new Access(Config.DEFAULTS.with(WebKeys.HOSTS, "EEG.example"));
        assertThat(new String[] {"localhost", "LocalHost.:9000", "127.0.0.1:8080", "[::1]:8080", "eeg.example"})
                .allMatch(local::knowsHost);
        assertThat(new String[] {
                    "", "other.example", "localhost.other.example", "127.0.0.1.example:80", "192.0.2.7", "[:::]"
                })
                .noneMatch(local::knowsHost);

        Access shared = new Access(bound("0.0.0.0").with(WebKeys.TOKEN, "0123456789abcdef"));
        assertThat(shared.knowsHost("192.0.2.7:8080")).isTrue();
        assertThat(shared.knowsHost("other.example:8080")).isFalse();
    }

    private static Config bound(String address) {
        return Config.DEFAULTS.with(WebKeys.BIND, address);
    }
}
