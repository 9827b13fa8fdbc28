package eegedge.mqtt.security;

import eegedge.config.Key;

/** The settings of encryption and the login. */
public final class SecurityKeys {
    public static final Key<Boolean> ALLOW_PLAINTEXT = Key.flag(
            "mqtt.allow_plaintext",
            false,
            "Allow tcp:// and ws://, which anyone on the way can read, beyond this machine.");
    public static final Key<String> CA_FILE = Key.text(
            "mqtt.ca_file",
            "",
            "A PEM file of the authority that signed the broker's certificate. Empty trusts Java's list.");
    public static final Key<String> CERT_FILE =
            Key.text("mqtt.cert_file", "", "A PEM file of this device's certificate, if the broker asks for one.");
    public static final Key<String> KEY_FILE = Key.text(
            "mqtt.key_file", "", "A PEM file of that certificate's private key. Empty means that cert_file holds it.");
    public static final Key<String> USERNAME = Key.text("mqtt.username", "", "The user name at the broker.");
    public static final Key<String> PASSWORD_FILE = Key.text(
            "mqtt.password_file",
            "",
            "A file that holds the password. Empty means the systemd credential mqtt-password, if there is one.");

    private SecurityKeys() {}
}
