package eegedge.hub.people.internal;

import eegedge.config.Config;
import eegedge.config.internal.ThisMachine;
import eegedge.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Posts the digest. It follows no redirect, so the digest goes only where it was told to. */
final class Webhook implements Courier {
    private final URI address;

    Webhook(Config config) {
        address = DigestKeys.address(config, DigestKeys.WEBHOOK, "https://HOST/PATH", "https", "http");
        if (address.getScheme().equals("http") && !ThisMachine.is(address.getHost())) {
            throw new InputException("digest.webhook would send the codes unencrypted; use https://");
        }
    }

    @Override
    public String way() {
        return "webhook";
    }

    @Override
    public void send(Digest digest) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(address)
                .timeout(PATIENCE)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(digest.json()))
                .build();
        // Only the status is waited for, since the timeout does not cover a body.
        HttpResponse<InputStream> response = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .build()
                .send(request, HttpResponse.BodyHandlers.ofInputStream());
        response.body().close();
        if (response.statusCode() / 100 != 2) {
            throw new IOException(address.getHost() + " answered with the status " + response.statusCode());
        }
    }
}
