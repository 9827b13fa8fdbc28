package eegedge.enrol.internal;

import eegedge.config.Config;
import eegedge.config.Key;
import eegedge.mqtt.MqttKeys;
import eegedge.mqtt.security.SecurityKeys;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Works out a device's settings after an enrolment. */
final class DeviceSettings {
    /** These belong to the login, and none outlasts it. */
    private static final List<Key<?>> OF_LOGIN = List.of(
            MqttKeys.CLIENT_ID,
            SecurityKeys.ALLOW_PLAINTEXT,
            SecurityKeys.CA_FILE,
            SecurityKeys.CERT_FILE,
            SecurityKeys.KEY_FILE);
    /** These have an entry for each electrode, so they come all from the device or all from the profile. */
    private static final List<String> OF_ELECTRODES = List.of("channel_names", "ads1299.inputs", "ads1299.gain");

    private DeviceSettings() {}

    /** What someone set on the device beats the profile. What only the last profile set goes. */
    static Config merged(List<Key<?>> keys, Config present, Config lastProfile, Config profile, Consumer<String> say) {
        Predicate<Key<?>> isOwn = key -> present.isSet(key)
                && !(lastProfile.isSet(key) && lastProfile.get(key).equals(present.get(key)));
        boolean ownElectrodes = keys.stream().anyMatch(key -> OF_ELECTRODES.contains(key.name()) && isOwn.test(key));
        Config merged = Config.DEFAULTS;
        for (Key<?> key : keys) {
            boolean own = isOwn.test(key) || (ownElectrodes && OF_ELECTRODES.contains(key.name()));
            Config from = own ? present : profile;
            if (from.isSet(key) && !OF_LOGIN.contains(key)) {
                merged = merged.with(key, from.get(key));
            }
            if (own && profile.isSet(key) && !profile.get(key).equals(present.get(key))) {
                say.accept("Kept this device's own " + key.name() + ", where the profile has another.");
            }
        }
        return merged;
    }
}
