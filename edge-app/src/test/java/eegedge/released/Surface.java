package eegedge.released;

import eegedge.cli.Main;
import eegedge.frontend.Flags;
import eegedge.message.Topic;
import eegedge.pipeline.StageTable;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * Lists what programs can rely on, one thing a line. Run with a release's jars on the class path, it prints that
 * release's list.
 */
public final class Surface {
    private Surface() {}

    public static void main(String[] arguments) throws Exception {
        lines().forEach(System.out::println);
    }

    static SortedSet<String> lines() throws Exception {
        SortedSet<String> lines = new TreeSet<>();
        for (Class<?> type : publicTypes()) {
            describe(type, lines);
        }
        addCommands("", Main.commandLine(), lines);
        lines.addAll(keys(Main.commandLine()));
        for (int bit = 0; bit < Flags.NAMES.size(); bit++) {
            lines.add("bit " + bit + " " + Flags.NAMES.get(bit));
        }
        StageTable.TYPES.forEach(type -> lines.add("stage " + type.name()));
        Stream.of(Topic.values()).forEach(topic -> lines.add("topic " + topic.label));
        return lines;
    }

    private static void addCommands(String prefix, CommandLine parent, Set<String> lines) {
        parent.getSubcommands().forEach((word, command) -> {
            String name = prefix + word;
            lines.add("command " + name);
            command.getCommandSpec()
                    .optionsMap()
                    .forEach((flag, option) -> lines.add("flag " + name + " " + flag + " takes " + option.arity()));
            addCommands(name + " ", command, lines);
        });
    }

    static List<Class<?>> publicTypes() throws IOException, URISyntaxException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> ofModule : List.of(Main.class, Flags.class)) {
            Path home = Path.of(
                    ofModule.getProtectionDomain().getCodeSource().getLocation().toURI());
            try (FileSystem jar = Files.isDirectory(home) ? null : FileSystems.newFileSystem(home)) {
                for (String name : classNames(jar == null ? home : jar.getPath("/"))) {
                    Class<?> type = Class.forName(name, false, Surface.class.getClassLoader());
                    if (isReachable(type) && !name.contains(".internal.")) {
                        types.add(type);
                    }
                }
            }
        }
        return types;
    }

    private static List<String> classNames(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString())
                    .filter(name -> name.endsWith(".class"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
                    .toList();
        }
    }

    private static boolean isReachable(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isReachable(type.getEnclosingClass()));
    }

    /** Each line is something that a caller may do, so that a line that goes is a break and one that comes is not. */
    static void describe(Class<?> type, Set<String> lines) {
        String name = type.getName();
        lines.add(name + (type.isInterface() ? " interface" : " class"));
        boolean extendable = !Modifier.isFinal(type.getModifiers()) && !type.isSealed();
        if (extendable) {
            lines.add(name + " is extended by writing "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        addAncestors(name, type, lines);
        for (Constructor<?> constructor : type.getConstructors()) {
            lines.add(name + " " + signature(constructor, constructor.toGenericString()));
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getName().startsWith("eegedge.") && !method.isSynthetic()) {
                lines.add(name + " " + signature(method, method.toGenericString()));
            }
        }
        for (Field field : type.getFields()) {
            lines.add(name + " " + signature(field, field.toGenericString()));
            if (!Modifier.isFinal(field.getModifiers())) {
                lines.add(name + " sets " + field.getName());
            }
        }
    }

    private static void addAncestors(String name, Class<?> type, Set<String> lines) {
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class && isReachable(parent))
                .forEach(parent -> {
                    lines.add(name + " is a " + parent.getName());
                    addAncestors(name, parent, lines);
                });
    }

    private static String signature(Member member, String generic) {
        return generic.replace(member.getDeclaringClass().getName() + "." + member.getName(), member.getName())
                .replaceAll("\\b(public|final|abstract|default|synchronized|volatile) ", "")
                .replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private static List<String> keys(CommandLine program) {
        StringWriter template = new StringWriter();
        program.setOut(new PrintWriter(template)).execute("config");
        List<String> keys = new ArrayList<>();
        String section = "";
        for (String line : template.toString().lines().toList()) {
            if (line.startsWith("[")) {
                section = line.substring(1, line.length() - 1) + ".";
            } else if (line.matches("#\\w+ = .*")) {
                keys.add("key " + section + line.substring(1, line.indexOf(' ')));
            }
        }
        return keys;
    }
}
