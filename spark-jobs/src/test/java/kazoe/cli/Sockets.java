package kazoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What processes of these tests listen on, as Linux shows it. */
final class Sockets {
  private static final Path NET = Path.of("/proc/net");
  private static final String LISTENING = "0A";

  /** 127.x.x.x, alone or mapped into IPv6, or ::1, as the kernel prints them. */
  private static final String LOOPBACK = "((0{16}FFFF0000)?\\w{6}7F|0{24}01000000):\\w{4}";

  private Sockets() {}

  static boolean areVisible() {
    return Files.exists(NET.resolve("tcp"));
  }

  /** Fails if one of the processes listens beyond loopback, and returns how many sockets it saw. */
  static int assertLoopbackOnly(List<ProcessHandle> processes) throws IOException {
    Set<String> held = new HashSet<>();
    processes.forEach(process -> addOpenFiles(process, held));
    List<String> addresses = new ArrayList<>();
    for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
      Path file = NET.resolve(table);
      for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
        String[] fields = line.strip().split("\\s+");
        boolean listens =
            table.startsWith("udp") ? fields[2].matches("0+:0+") : fields[3].equals(LISTENING);
        if (listens && held.contains("socket:[" + fields[9] + "]")) {
          addresses.add(fields[1]);
        }
      }
    }
    assertThat(addresses).allMatch(address -> address.matches(LOOPBACK), "on loopback");
    return addresses.size();
  }

  private static void addOpenFiles(ProcessHandle process, Set<String> held) {
    File[] descriptors = new File("/proc/" + process.pid() + "/fd").listFiles();
    for (File descriptor : descriptors == null ? new File[0] : descriptors) {
      try {
        held.add(Files.readSymbolicLink(descriptor.toPath()).toString());
      } catch (IOException ignored) {
        // It was closed meanwhile.
      }
    }
  }
}
