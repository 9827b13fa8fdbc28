package eegedge.os.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwinFileTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatIsTornAnywhereLeavesTheOneBefore() throws IOException {
        Random random = new Random(29);
        byte[] last = new byte[0];
        for (int generation = 1; generation < 60; generation++) {
            TwinFile file = new TwinFile(folder, "f");
            assertThat(file.read()).isEqualTo(last);
            byte[] next = new byte[1 + random.nextInt(6000)];
            random.nextBytes(next);
            file.write(next);
            Path written = folder.resolve(generation % 2 == 0 ? "f.a" : "f.b");
            byte[] whole = Files.readAllBytes(written);
            if (generation > 1) {
                Files.write(written, Arrays.copyOf(whole, random.nextInt(16 + next.length)));
                assertThat(new TwinFile(folder, "f").read()).isEqualTo(last);
                Files.write(written, whole);
            }
            last = next;
        }
    }

    @Test
    void damageToBothIsNamed() throws IOException {
        Files.write(folder.resolve("f.a"), new byte[40]);
        Files.writeString(folder.resolve("f.b"), "not a record, whatever it may be");

        assertThatThrownBy(new TwinFile(folder, "f")::read).hasMessageContaining("damaged");
    }
}
