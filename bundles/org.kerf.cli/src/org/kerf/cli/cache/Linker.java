package org.kerf.cli.cache;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes into a jar, once, the code that Java would generate in every run: a class for each lambda, and the equality of
 * each record. A short run meets a thousand of them, and would spend a fifth of its time on that. Only invokedynamic
 * instructions change, each to a call of a static method.
 */
public final class Linker {
    private static final String ENDING = ".class";

    private final Map<String, ClassNode> classes = new LinkedHashMap<>();
    private final Map<String, byte[]> files;

    private Linker(Map<String, byte[]> original) {
        files = new LinkedHashMap<>(original);
        original.forEach((name, bytes) -> {
            if (name.endsWith(ENDING)) {
                ClassNode type = new ClassNode();
                new ClassReader(bytes).accept(type, 0);
                classes.put(name, type);
            }
        });
    }

    /** Takes the files of a jar by their names, and returns those of its copy. */
    public static Map<String, byte[]> link(Map<String, byte[]> original) {
        Linker linker = new Linker(original);
        linker.classes.values().forEach(linker::linkSites);
        linker.classes.forEach((name, type) -> {
            ClassWriter writer = new ClassWriter(0);
            type.accept(writer);
            linker.files.put(name, writer.toByteArray());
        });
        return linker.files;
    }

    private void linkSites(ClassNode type) {
        for (MethodNode method : List.copyOf(type.methods)) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site) {
                    if (LambdaClass.serves(site, type.name)) {
                        method.instructions.set(site, lambda(site, type));
                    } else if (RecordMethods.serves(site)) {
                        MethodNode added = RecordMethods.of(site);
                        type.methods.add(added);
                        method.instructions.set(
                                site, new MethodInsnNode(Opcodes.INVOKESTATIC, type.name, added.name, site.desc));
                    }
                }
            }
        }
    }

    private MethodInsnNode lambda(InvokeDynamicInsnNode site, ClassNode host) {
        String name = host.name + "$$Lambda$Linked" + files.size();
        // The members of a nest may call each other's private methods, as the body of a lambda is.
        ClassNode nest = classes.get(Objects.requireNonNullElse(host.nestHostClass, host.name) + ENDING);
        nest.visitNestMember(name);
        files.put(name + ENDING, new LambdaClass(name, site).bytes(nest.name));
        return new MethodInsnNode(Opcodes.INVOKESTATIC, name, LambdaClass.FACTORY, site.desc);
    }
}
