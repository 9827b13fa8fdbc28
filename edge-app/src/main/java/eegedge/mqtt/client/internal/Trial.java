package eegedge.mqtt.client.internal;

import java.util.List;

/**
 * What a successful trial of the broker found.
 *
 * @param accepted whether the broker has shown that it takes this device's messages
 * @param brokerCertificates those that the broker presented; none without TLS
 */
public record Trial(boolean accepted, List<Expiry> brokerCertificates) {}
