package io.vitalstream.cli;

import io.vitalstream.files.read.Refusal;
import java.util.List;

/** Says on standard error what was refused, dropped or assumed in a file. */
public final class FileReport {
    private FileReport() {}

    public static void say(
            String name, List<Refusal> listed, long refused, List<String> ignoredColumns, List<String> notes) {
        listed.forEach(refusal -> Console.say(name + ": " + refusal));
        if (refused > listed.size()) {
            Console.say(name + ": " + Console.number(refused - listed.size()) + " more refused rows are not listed");
        }
        if (!ignoredColumns.isEmpty()) {
            Console.say(name + ": ignored the columns " + String.join(", ", ignoredColumns));
        }
        notes.forEach(note -> Console.say(name + ": " + note));
    }
}
